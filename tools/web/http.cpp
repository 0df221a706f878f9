// The only file that includes cpp-httplib, which is slow to compile.
#include "tools/web/http.hpp"

#include <algorithm>
#include <cerrno>
#include <cstring>
#include <utility>

#include <httplib.h>

#include "lexkb/error.hpp"
#include "tools/web/page_files.hpp"

namespace lexkb::web {
namespace {

using httplib::Request;
using httplib::Response;
using Routing = httplib::Server::HandlerResponse;

constexpr const char* kLoopback = "127.0.0.1";
constexpr std::string_view kCallPrefix = "/api/";
constexpr std::size_t kLongestCallPath = 64;

httplib::Headers protective_headers() {
  return {{"Content-Security-Policy",
           "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; "
           "connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'; "
           "require-trusted-types-for 'script'"},
          {"X-Content-Type-Options", "nosniff"},
          {"Cross-Origin-Resource-Policy", "same-origin"},
          {"Cache-Control", "no-store"}};
}

/// Through a provider, because the library would take seconds to compress a large plain body.
void send(Response& response, Status status, std::string body, const std::string& type) {
  if (status != Status::kOk) response.status = static_cast<int>(status);
  const std::size_t size = body.size();
  response.set_content_provider(
      size, type + "; charset=utf-8",
      [text = std::move(body)](std::size_t offset, std::size_t length, httplib::DataSink& sink) {
        return offset < text.size() &&
               sink.write(text.data() + offset, std::min(length, text.size() - offset));
      });
}

void send_fault(Response& response, const std::exception_ptr& fault) {
  try {
    std::rethrow_exception(fault);
  } catch (const Refusal& refusal) {
    send(response, refusal.status, refusal.what(), "text/plain");
  } catch (const Error& error) {
    send(response, Status::kUnprocessable, error.what(), "text/plain");
  } catch (const std::exception& error) {
    send(response, Status::kFailed, error.what(), "text/plain");
  }
}

/// Another site can point a name of its own at 127.0.0.1, but cannot choose these headers.
void require_own_page(const Request& request, int port) {
  const std::string host = request.get_header_value("Host");
  const auto names = [&](const std::string& name) {
    return host == name + ":" + std::to_string(port) || (port == 80 && host == name);
  };
  if (request.get_header_value_count("Host") != 1 || !(names(kLoopback) || names("localhost")))
    throw Refusal(Status::kForbidden, "the Host is not this server's address");
  if (request.has_header("Origin") && request.get_header_value("Origin") != "http://" + host)
    throw Refusal(Status::kForbidden, "the Origin is not this server's page");

  const std::string site = request.get_header_value("Sec-Fetch-Site");
  const bool follows_link =
      request.method == "GET" && request.get_header_value("Sec-Fetch-Dest") == "document";
  if (!site.empty() && site != "same-origin" && site != "none" && !follows_link)
    throw Refusal(Status::kForbidden, "Sec-Fetch-Site says that another site sent the request");
}

std::string type_of(std::string_view name) {
  if (name.ends_with(".js")) return "text/javascript";
  if (name.ends_with(".css")) return "text/css";
  return name.ends_with(".svg") ? "image/svg+xml" : "text/html";
}

void send_page_file(const Request& request, Response& response) {
  if (request.method != "GET" && request.method != "HEAD")
    throw Refusal(Status::kMethodNotAllowed, "the page's files take GET");
  const std::string path = request.path == "/" ? "/index.html" : request.path;
  for (const PageFile& file : page_files()) {
    if (path.starts_with('/') && path.substr(1) == file.name)
      return send(response, Status::kOk, std::string(file.text), type_of(file.name));
  }
  throw Refusal(Status::kNotFound, "there is no such page");
}

[[noreturn]] void refuse_size() {
  throw Refusal(Status::kTooLarge,
                "the request is larger than " + std::to_string(kMaxRequestBytes >> 20U) + " MiB");
}

void require_json_post(const Request& request) {
  if (request.method != "POST") throw Refusal(Status::kMethodNotAllowed, "a call takes POST");
  const std::string type = request.get_header_value("Content-Type");
  if (type.substr(0, type.find(';')) != "application/json")
    throw Refusal(Status::kUnsupportedType, "the Content-Type must be application/json");
  if (request.get_header_value<std::uint64_t>("Content-Length") > kMaxRequestBytes) refuse_size();
}

/// Counts as it reads, since a chunked or compressed body does not declare its size.
std::string read_body(const httplib::ContentReader& reader) {
  std::string body;
  const bool whole = reader([&](const char* data, std::size_t size) {
    return body.append(data, size).size() <= kMaxRequestBytes;
  });
  if (body.size() > kMaxRequestBytes) refuse_size();
  if (!whole) throw Refusal(Status::kBadRequest, "the request's body is cut short or garbled");
  return body;
}

int bind_port(httplib::Server& server, int port) {
  // The library's own option, SO_REUSEPORT, would let two servers share a port unawares.
  const auto listener = std::make_shared<socket_t>();
  server.set_socket_options([listener](socket_t socket) {
    const int yes = 1;
    setsockopt(socket, SOL_SOCKET, SO_REUSEADDR, &yes, sizeof yes);
    *listener = socket;
  });
  const int bound = port == 0                              ? server.bind_to_any_port(kLoopback)
                    : server.bind_to_port(kLoopback, port) ? port
                                                           : -1;
  if (bound < 0) {
    const std::string cause = errno == EADDRINUSE ? "it is in use" : std::strerror(errno);
    throw Error("cannot listen on port " + std::to_string(port) + ": " + cause +
                "; choose another with --port, or --port 0 for any");
  }
  // The library's queue of five is shorter than a browser's first burst of connections.
  listen(*listener, SOMAXCONN);
  return bound;
}

}  // namespace

void serve(int port, const Calls& calls, const std::function<void(const std::string& url)>& ready) {
  httplib::Server server;
  server.set_default_headers(protective_headers());
  server.set_tcp_nodelay(true);
  // On a connection that stayed open, the unread body of a refused request would pass for the next.
  server.set_keep_alive_max_count(1);
  port = bind_port(server, port);

  server.set_exception_handler(
      [](const Request&, Response& response, const std::exception_ptr& fault) {
        send_fault(response, fault);
      });
  server.set_pre_routing_handler([port](const Request& request, Response& response) {
    require_own_page(request, port);
    if (request.path.starts_with(kCallPrefix) && request.path.size() <= kLongestCallPath) {
      require_json_post(request);
      return Routing::Unhandled;
    }
    send_page_file(request, response);
    return Routing::Handled;
  });
  server.Post(R"([\s\S]*)", [&](const Request& request, Response& response,
                                const httplib::ContentReader& reader) {
    const std::string name = request.path.substr(kCallPrefix.size());
    send(response, Status::kOk, calls(name, read_body(reader)), "application/json");
  });

  ready("http://" + std::string(kLoopback) + ":" + std::to_string(port) + "/");
  if (!server.listen_after_bind()) throw Error("can accept no more connections");
}

}  // namespace lexkb::web

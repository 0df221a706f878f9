"""How `lexkb serve` starts, and what its server refuses. tests/web drives the page itself."""
import gzip
import http.client
import json
import math
import re
import shutil
import socket
import subprocess
import unittest
from pathlib import Path

from program import (LEXKB, SAMPLE_FILES, TIMEOUT, failure, imported, lexkb, sample, scratch, start, tsv,
                     usage_error)

MAX_REQUEST = 4 << 20
NOUN = "[class: noun][gender: feminine]"
NEW_WORD = {"lemma": "clasă", "model": "casă", "tree": "true", "save": True}


class Server:
    def __init__(self, case, kb, *options):
        process = case.enterContext(start("serve", kb, "--port", "0", *options))
        case.addCleanup(process.kill)
        self.pid = process.pid
        self.port = int(re.fullmatch(rb"http://127\.0\.0\.1:(\d+)/\n", process.stdout.readline())[1])

    def request(self, method, path, body=None, headers=()):
        """The response, with its body as `text`."""
        connection = http.client.HTTPConnection("127.0.0.1", self.port, timeout=TIMEOUT)
        try:
            connection.request(method, path, body, {"Content-Type": "application/json", **dict(headers)})
        except ConnectionError:
            pass  # The server may refuse a body before all of it is sent.
        with connection.getresponse() as response:
            response.text = response.read().decode()
        connection.close()
        return response

    def call(self, name, question, headers=()):
        return self.request("POST", f"/api/{name}", json.dumps(question).encode(), headers)

    def answer(self, name, **question):
        return json.loads(self.call(name, question).text)


class Starting(unittest.TestCase):
    def test_it_listens_on_loopback_alone(self):
        server = Server(self, sample())
        own = {link.readlink().name for link in Path(f"/proc/{server.pid}/fd").iterdir()}
        rows = [line.split() for table in Path("/proc/net").glob("tcp*") for line in table.read_text().splitlines()]
        self.assertEqual([row[1] for row in rows if f"socket:[{row[9]}]" in own], [f"0100007F:{server.port:04X}"])

    def test_a_port_in_use_is_refused(self):
        port = Server(self, sample()).port
        self.assertIn(f"port {port}: it is in use", failure("serve", sample(), "--port", str(port)))

    def test_bad_arguments(self):
        self.assertIn("--port", usage_error("serve", sample(), "--port", "65536"))
        self.assertIn("missing.lkb", failure("serve", scratch("missing.lkb"), "--port", "0"))

    def test_a_packed_file_is_served_but_not_edited(self):
        packed = scratch("small.lkb")
        lexkb("pack", sample(), packed)
        self.assertIn("packed", failure("serve", packed, "--port", "0", "--edit"))
        self.assertIn("ploilor", Server(self, packed).call("paradigms", {"lemma": "ploaie", "tree": NOUN}).text)

    def test_the_server_is_sought_beside_the_real_program(self):
        def message(program):
            return subprocess.run([program, "serve", scratch("missing.lkb"), "--port", "0"], capture_output=True,
                                  text=True, timeout=TIMEOUT, check=False).stderr
        link = scratch("link")
        link.symlink_to(LEXKB)
        self.assertIn("missing.lkb", message(link))
        self.assertIn("lexkb-serve: cannot start the server", message(shutil.copy(LEXKB, scratch("lexkb"))))


class Guards(unittest.TestCase):
    def setUp(self):
        self.server = Server(self, sample())

    def assert_refused(self, response, status, cause):
        self.assertEqual(response.status, status)
        self.assertIn(cause, response.text)
        self.assertEqual(response.getheader("Content-Type"), "text/plain; charset=utf-8")

    def test_answers_forbid_outside_resources_and_sniffing(self):
        for path, status in (("/", 200), ("/main.js", 200), ("/../CMakeLists.txt", 404)):
            response = self.server.request("GET", path)
            self.assertEqual(response.status, status)
            self.assertIn("default-src 'none'", response.getheader("Content-Security-Policy"))
            self.assertEqual(response.getheader("X-Content-Type-Options"), "nosniff")

    def test_host(self):
        port = self.server.port
        self.assertEqual(self.server.request("GET", "/", headers={"Host": f"localhost:{port}"}).status, 200)
        for host in (f"site.example:{port}", f"localhost.example:{port}", "localhost", ""):
            self.assert_refused(self.server.request("GET", "/", headers={"Host": host}), 403, "Host")

    def test_origin(self):
        own = f"http://127.0.0.1:{self.server.port}"
        self.assertEqual(self.server.call("about", {}, {"Origin": own}).status, 200)
        for origin in ("http://site.example", "null", own + "0"):
            self.assert_refused(self.server.call("about", {}, {"Origin": origin}), 403, "Origin")

    def test_another_site_may_only_link_to_the_page(self):
        for site in ("cross-site", "same-site"):
            link = {"Sec-Fetch-Site": site, "Sec-Fetch-Dest": "document"}
            self.assertEqual(self.server.request("GET", "/", headers=link).status, 200)
            self.assert_refused(self.server.call("about", {}, link), 403, "another site")
            self.assert_refused(self.server.request("GET", "/main.js", headers={"Sec-Fetch-Site": site}),
                                403, "another site")

    def test_a_call_is_json_by_post(self):
        self.assert_refused(self.server.request("GET", "/api/about"), 405, "POST")
        self.assert_refused(self.server.request("PUT", "/"), 405, "GET")
        self.assert_refused(self.server.call("about", {}, {"Content-Type": "text/plain"}), 415, "application/json")
        self.assert_refused(self.server.call("nothing", {}), 404, "no such call")

    def test_the_body_of_a_refused_request_is_not_the_next_request(self):
        inner = f"GET / HTTP/1.1\r\nHost: 127.0.0.1:{self.server.port}\r\n\r\n"
        with socket.create_connection(("127.0.0.1", self.server.port), TIMEOUT) as connection:
            connection.sendall(f"POST / HTTP/1.1\r\nHost: x\r\nContent-Length: {len(inner)}\r\n\r\n".encode())
            answer = connection.makefile("rb").read()
        self.assertIn(b"403 Forbidden", answer)
        self.assertIn(b"Connection: close", answer)

    def test_size_however_the_body_comes(self):
        body = b"{}".ljust(MAX_REQUEST + 1)
        self.assertEqual(self.server.request("POST", "/api/about", body[:-1]).status, 200)
        for way, sent, headers in (("declared", None, {"Content-Length": len(body)}), ("chunked", iter([body]), {}),
                                   ("compressed", gzip.compress(body), {"Content-Encoding": "gzip"})):
            with self.subTest(way):
                self.assert_refused(self.server.request("POST", "/api/about", sent, headers), 413, "4 MiB")

    def test_each_limit_of_a_call_from_below_and_above(self):
        def nested(levels):
            return [{"name": f"a{levels}", "values": [{"name": "b", "below": nested(levels - 1)}]}] if levels else []
        for name, question, limit, status in (("search", lambda n: {"word": "a" * n}, 1000, 413),
                                              ("annotate", lambda n: {"text": "om".ljust(n)}, 1 << 20, 413),
                                              ("forms", lambda n: {"filter": nested(n), "page": 0}, 100, 400)):
            self.assertEqual(self.server.call(name, question(limit)).status, 200)
            self.assert_refused(self.server.call(name, question(limit + 1)), status, f" {limit} ")

    def test_bad_requests_name_their_cause(self):
        for body, cause in ((b'{"word": "\xff"}', "not valid UTF-8"), (b'{"word": ', "column 10"),
                            (b'{"word": "\\ud800"}', "surrogate"), (b'{"word": 1}', "must be a string"),
                            (b"[" * 100_000 + b"]" * 100_000, "must be a string")):
            self.assert_refused(self.server.request("POST", "/api/search", body), 400, cause)
        self.assert_refused(self.server.call("forms", {"filter": [], "page": -1}), 400, "whole number")
        self.assert_refused(self.server.call("paradigms", {"lemma": "om", "tree": "["}), 422, "column")

    def test_a_choice_must_fit_the_text(self):
        for token, cause in ((0, "does not have the chosen reading"), (1, "text does not have")):
            choice = {"sentence": 0, "token": token, "lemma": "casă", "tree": "true"}
            self.assert_refused(self.server.call("conllu", {"text": "om", "choices": [choice]}), 409, cause)


class Parsing(unittest.TestCase):
    def setUp(self):
        self.server = Server(self, sample())

    def parse(self, sentence):
        return self.server.answer("parse", tokens=sentence.split())

    def test_a_token_has_an_arc_unless_it_is_cut(self):
        answer = self.parse("Ploile văratice sunt călduțe .")
        [parse] = answer["parses"]
        self.assertEqual([arc and (arc["head"], arc["relation"]) for arc in parse["arcs"]],
                         [(2, "subject"), (0, "attribute"), (None, "root"), (2, "predicative"), None])
        self.assertEqual((answer["count"], parse["messages"]), ("1", []))

    def test_a_message_has_its_words(self):
        self.assertEqual(self.parse("Ploile sunt călduți")["parses"][0]["messages"],
                         [{"text": "The adjective must have the gender of its noun.", "words": [[0, 1], [2, 3]]}])

    def test_all_parses_are_counted_and_ten_are_sent(self):
        answer = self.parse("Ion doarme" + " în sat" * 40)
        self.assertEqual(answer["count"], str(math.comb(80, 40) // 41))
        self.assertEqual(len({json.dumps(parse) for parse in answer["parses"]}), 10)

    def test_without_a_parse_it_says_how_far_it_got(self):
        answer = self.parse("Ion doarme în doarme")
        self.assertEqual((answer["count"], answer["parses"], answer["deadEnd"]["token"]), ("0", [], 3))
        self.assertIn("%noun%", " ".join(answer["deadEnd"]["expected"]))
        self.assertEqual(self.parse("")["count"], "0")

    def test_the_tokens_are_few_and_are_strings(self):
        for tokens, status, cause in ((["om"] * 100, 200, "deadEnd"), (["om"] * 101, 413, "100 tokens"),
                                      (["om", 1], 400, "must be a string"), ("om", 400, "must be an array")):
            response = self.server.call("parse", {"tokens": tokens})
            self.assertEqual(response.status, status)
            self.assertIn(cause, response.text)


class Changes(unittest.TestCase):
    def test_writing_takes_the_edit_option(self):
        kb = imported(*SAMPLE_FILES)
        self.assertEqual(Server(self, kb).call("add", NEW_WORD).status, 403)
        editing = Server(self, kb, "--edit")
        self.assertEqual(editing.call("add", NEW_WORD, {"Origin": "http://site.example"}).status, 403)
        self.assertEqual(tsv("lookup", kb, "clasei")[0][1], "")
        self.assertEqual(editing.call("add", NEW_WORD).status, 200)
        self.assertEqual(tsv("lookup", kb, "clasei")[0][1], "clasă")

    def test_the_grammar_follows_the_file(self):
        kb = imported(*(file for file in SAMPLE_FILES if file.stem != "syntax"))
        server = Server(self, kb)
        tokens = ["clasa", "doarme"]
        self.assertIsNone(server.answer("parse", tokens=tokens))
        lexkb("import", kb, *SAMPLE_FILES)
        self.assertEqual(server.answer("parse", tokens=tokens)["count"], "0")
        lexkb("add", kb, "clasă", "--like", "casă")
        self.assertEqual(server.answer("parse", tokens=tokens)["count"], "1")

    def test_an_outside_change_reaches_every_tool(self):
        kb = imported(*SAMPLE_FILES)
        server = Server(self, kb)

        def knows_the_word():
            _, _, is_guess, *_ = server.answer("annotate", text="clasei")["sentences"][0]["tokens"][0]["candidates"][0]
            return not is_guess, "clasei" in server.answer("search", word="clas")["completions"]
        self.assertEqual(knows_the_word(), (False, False))
        lexkb("add", kb, "clasă", "--like", "casă")
        self.assertEqual(knows_the_word(), (True, True))

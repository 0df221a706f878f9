// Running work that waits for the server, and telling the user when it fails.
import { byId } from "./dom.js";

/** @param {unknown} fault */
export function messageOf(fault) {
  const message = fault instanceof Error ? fault.message : String(fault);
  return message.charAt(0).toUpperCase() + message.slice(1);
}

/** @param {unknown} fault An empty string clears the last one. */
export function report(fault) {
  byId("fault", HTMLElement).textContent = messageOf(fault);
}

/**
 * Makes a runner that aborts its last task when it is given another, so that a late answer never
 * takes the place of a newer one.
 * @param {(fault: unknown) => void} [onFault]
 * @returns {(task: (signal: AbortSignal) => Promise<void>) => Promise<void>}
 */
export function latestOnly(onFault = report) {
  let controller = new AbortController();
  return async (task) => {
    controller.abort();
    controller = new AbortController();
    const { signal } = controller;
    report("");
    try {
      await task(signal);
    } catch (fault) {
      if (!signal.aborted) onFault(fault);
    }
  };
}

/**
 * Waits for the user to stop typing.
 * @param {AbortSignal} signal
 */
export async function pause(signal) {
  await new Promise((resolve) => setTimeout(resolve, 200));
  signal.throwIfAborted();
}

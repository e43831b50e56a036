// page.html says that the page has not started, until it has. This adds the reason.
const notice = /** @type {HTMLElement} */ (document.getElementById("not-started"));

addEventListener("error", ({ message }) => notice.isConnected && notice.append(message));

export function finishStarting() {
  notice.remove();
}

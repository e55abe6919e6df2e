/** In milliseconds: the pause between two requests, the pause after a failed one, and the longest wait for an answer. */
const [PAUSE, RETRY, PATIENCE] = [200, 500, 3000];

/** Asks the server for overviews for ever, one at a time. `lost` is given the date of the last answer. */
async function followServer(received, lost) {
  let answered = new Date();
  for (;;) {
    const overview = await fetch('overview.json', { signal: AbortSignal.timeout(PATIENCE) })
      .then(response => (response.ok ? response.json() : null))
      .catch(() => null);
    if (overview) {
      try {
        received(overview);
        answered = new Date();
      } catch (error) {
        // A page that cannot draw an overview must not pass for a current one.
        reportError(error);
        lost(answered);
      }
    } else {
      lost(answered);
    }
    await new Promise(resume => setTimeout(resume, overview ? PAUSE : RETRY));
  }
}

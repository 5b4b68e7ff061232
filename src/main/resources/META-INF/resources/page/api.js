// Calls to the service. A refusal is thrown with the problem document's own words.

let key = "";

export async function call(path, options = {}) {
  const headers = key ? { Authorization: `Bearer ${key}` } : {};
  const sent = key;
  const reply = await fetch(`api/v1/${path}`, { ...options, headers });
  if (reply.status === 401) {
    if (key === sent) key = window.prompt("This service needs an API key.") ?? "";
    if (key) return call(path, options);
  }
  if (!reply.ok) {
    const problem = await reply.json().catch(() => ({}));
    throw new Error(problem.detail ?? `The service answered ${reply.status}.`);
  }
  return reply;
}

export async function json(path, options) {
  return (await call(path, options)).json();
}

// A job's files and options, which live in this tab and go with every request.
import { call } from "./api.js";
import { commentSheet } from "./comments.js";
import { byId } from "./dom.js";

export const job = {
  files: new Map(),
  previous: null,
  review: null,
  chosen: new Set(),
};

// The browser will not read a file again once it has been edited, so its bytes are taken at once.
export async function copyOf(file, name = file.name) {
  return new File([await file.arrayBuffer()], name);
}

function reading() {
  const query = new URLSearchParams({ annex: byId("file-annex").value });
  for (const name of ["ignore", "scope", "encoding"]) query.set(name, byId(name).value);
  for (const name of ["strict", "only-scheduled", "design-values"]) query.set(name, byId(name).checked);
  for (const name of ["cases", "default"]) {
    for (const pair of byId(name).value.split(";")) {
      if (pair.trim()) query.append(name, pair.trim().replace(/\s*=\s*/, "="));
    }
  }
  return query;
}

export function send(path, signal, further = []) {
  const body = new FormData();
  for (const file of [...job.files.values(), ...further]) body.append("file", file);
  return call(path, { method: "POST", body, signal });
}

export function verify(parameters, signal) {
  const query = reading();
  for (const [name, value] of Object.entries(parameters)) query.set(name, value);
  for (const input of document.querySelectorAll("[data-project]")) {
    if (input.value.trim()) query.append("project", `${input.dataset.project}=${input.value.trim()}`);
  }
  if (["pdf", "html"].includes(parameters.format)) {
    for (const id of job.chosen) query.append("member", id);
  }
  const casework = Object.entries({ previous: job.previous, review: job.review ?? commentSheet() }).filter(
    ([, file]) => file,
  );
  for (const [name, file] of casework) query.set(name, file.name);
  return send(
    `verify?${query}`,
    signal,
    casework.map(([, file]) => file),
  );
}

export function verifyMember(id, changes, signal) {
  const query = reading();
  query.set("id", id);
  for (const [key, value] of changes) query.append("change", `${key}=${value}`);
  return send(`member?${query}`, signal);
}

export function compare(annexes, format, signal) {
  const query = reading();
  query.delete("annex");
  for (const annex of annexes) query.append("annex", annex);
  query.set("format", format);
  return send(`compare?${query}`, signal);
}

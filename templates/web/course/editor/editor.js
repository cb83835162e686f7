// The editor's form, sent in the background. Requests go one at a time, so no reply overtakes another.
"use strict";

{
  const TYPING_DELAY = 350;
  const RECONNECT_DELAY = 4000;
  const MOST_WAIT = 120000;

  const byId = (id) => document.getElementById(id);
  const form = byId("editor");
  const field = (name, page = document) => page.querySelector(`#editor input[name=${name}]`);
  const address = form.getAttribute("action");
  const text = new ProblemText(byId("text"), byId("lines"));
  const unsaved = new UnsavedText(() => `${form.dataset.storage} problem ${field("file").value}`);
  const opened = { text: text.field.defaultValue, edition: field("edition").value };
  const waiting = [];
  let savedText = "saved" in form.dataset || !opened.edition ? opened.text : null;
  let checkedText = byId("report").children.length ? opened.text : null;
  let isBusy = false;
  let isLeaving = false;
  let hasFailedToSave = false;
  let timer;

  class Trouble extends Error {}

  const showTrouble = (name) => {
    for (const notice of byId("troubles").children) notice.hidden = notice.dataset.trouble !== name;
  };

  const keepText = () => {
    const isSaved = text.value === savedText;
    if (isSaved) unsaved.forget();
    else unsaved.keep(text.value, field("edition").value);
    byId("unsaved").hidden = isSaved && Boolean(field("edition").value);
    if (checkedText !== text.value && !byId("report").querySelector("li")) {
      clearRegion("report");
      checkedText = null;
    }
    const isOutdated = checkedText !== null && checkedText !== text.value;
    byId("report").classList.toggle("outdated", isOutdated);
    byId("report-outdated").hidden = !isOutdated;
  };

  const previewIn = (delay) => {
    clearTimeout(timer);
    timer = setTimeout(ask, delay, "preview");
  };

  const load = async (url, options) => {
    try {
      const response = await fetch(url, { ...options, signal: AbortSignal.timeout?.(MOST_WAIT) });
      return { status: response.status, page: new DOMParser().parseFromString(await response.text(), "text/html") };
    } catch {
      throw new Trouble("offline");
    }
  };

  // A new sign-in has a new token, which any of its pages tells.
  const post = async (body) => {
    const reply = await load(address, { method: "POST", body });
    if (reply.status !== 403) return reply;
    const token = field("csrf", (await load(address)).page)?.value;
    if (!token) throw new Trouble("signed-out");
    for (const old of document.getElementsByName("csrf")) old.value = token;
    body.set("csrf", token);
    return load(address, { method: "POST", body });
  };

  const bodyFor = (action) => {
    const body = new FormData(form);
    if (action !== "picture") body.delete("picture");
    if (new Blob([text.value]).size > form.dataset.mostText) throw new Trouble("long-text");
    if (body.get("picture")?.size > form.dataset.mostPicture) throw new Trouble("large-picture");
    for (const [name, value] of Object.entries({ action, live: "yes", line: text.line })) body.set(name, value);
    return body;
  };

  const show = (page, kind, sent) => {
    const isKnown = (id) => !("unknown" in page.getElementById(id).dataset);
    for (const name of ["seed", "checked"]) field(name).value = field(name, page).value;
    for (const id of ["faults", "refusal", "file"]) takeRegions(page, id);
    if (page.getElementById("told").children.length) takeRegions(page, "told");
    if (page.getElementById("report").children.length) {
      takeRegions(page, "report");
      checkedText = sent;
    }
    text.mark(page.querySelectorAll(".findings li"));
    const clearsGivens = ["seed", "unset"].includes(kind);
    if (isKnown("givens")) takeFields(page, "givens", clearsGivens);
    byId("preview").className = page.getElementById("preview").className;
    if (!isKnown("statement")) return;
    takeRegions(page, "variant");
    takeFields(page, "questions", clearsGivens || kind === "another");
    if (takeRegions(page, "statement", "solution")) offerEnlarging();
    if (kind === "seed") byId("variant").scrollIntoView({ block: "nearest" });
  };

  const noteSaved = (page, sent) => {
    unsaved.forget();
    for (const name of ["file", "edition"]) field(name).value = field(name, page).value;
    history.replaceState(null, "", page.getElementById("editor").dataset.address);
    savedText = sent;
    byId("recovered").hidden = true;
    waiting.push("check");
  };

  const perform = async (action) => {
    const [kind, sent] = [action.split(":")[0], text.value];
    if (kind !== "preview" && kind !== "check") clearRegion("told");
    byId("checking").hidden = kind !== "check";
    const { status, page } = await post(bodyFor(action));
    if (!page.getElementById("editor")) throw new Trouble([502, 503, 504].includes(status) ? "offline" : "failed");
    const isSaving = ["save", "overwrite"].includes(kind);
    hasFailedToSave &&= !isSaving;
    showTrouble(hasFailedToSave ? "save-again" : "");
    if (isSaving) {
      takeRegions(page, "conflict");
      if (status === 200) noteSaved(page, sent);
    }
    const edited = page.getElementById("text").value;
    if (["insert", "picture"].includes(kind) && status === 200) {
      if (text.value !== sent) return void waiting.unshift(action); // again, on what was typed meanwhile
      if (edited !== sent) text.changeTo(edited);
      if (kind === "picture") field("picture").value = "";
    }
    show(page, kind, sent);
  };

  async function ask(action) {
    if (action !== "preview" || !waiting.length) waiting.push(action);
    if (isBusy) return;
    isBusy = true;
    while (waiting.length) {
      const next = waiting.shift();
      try {
        await perform(next);
      } catch (error) {
        const name = error instanceof Trouble ? error.message : "failed";
        hasFailedToSave ||= /^(save|overwrite)/.test(next);
        showTrouble(name);
        if (name !== "large-picture") byId("preview").className = "outdated";
        if (["offline", "signed-out"].includes(name)) previewIn(RECONNECT_DELAY);
      }
      byId("checking").hidden = true;
      keepText();
    }
    isBusy = false;
  }

  form.addEventListener("input", ({ target }) => {
    if (target.type === "file") return;
    if (target === text.field) {
      keepText();
      clearRegion("told");
    }
    previewIn(TYPING_DELAY);
  });
  form.addEventListener("submit", (event) => {
    if (event.submitter?.formTarget) return;
    event.preventDefault();
    ask(event.submitter?.value ?? "preview");
  });
  form.addEventListener("click", (event) => {
    const finding = event.target.closest(".findings a");
    if (finding) {
      event.preventDefault();
      text.goTo(Number(finding.parentElement.dataset.line));
    } else if (event.target.closest("[data-abandons]")) {
      isLeaving = true;
      unsaved.forget();
    }
  });
  // By the key's place, so that it works on a Cyrillic layout too.
  document.addEventListener("keydown", (event) => {
    if (!(event.ctrlKey || event.metaKey) || event.altKey || (event.code !== "KeyS" && event.key !== "s")) return;
    event.preventDefault();
    if (!event.repeat) ask("save");
  });
  addEventListener("beforeunload", (event) => {
    if (text.value !== savedText && !isLeaving) event.preventDefault();
  });
  byId("recovered").querySelector("button").addEventListener("click", () => {
    field("edition").value = opened.edition;
    byId("recovered").hidden = true;
    clearRegion("conflict");
    text.changeTo(opened.text);
  });

  form.classList.add("scripted");
  const kept = unsaved.recall();
  if (kept && kept.text !== opened.text) {
    // With the edition that it began from, so that saving it cannot undo a later change unnoticed.
    [text.field.value, field("edition").value] = [kept.text, kept.edition];
    byId("recovered").hidden = false;
    ask("preview");
  }
  text.number();
  keepText();
}

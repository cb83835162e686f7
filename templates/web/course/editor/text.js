// The problem's text: numbered lines, indenting, and keeping what is not saved yet.
"use strict";

const INDENT = "  ";
const MOST_NUMBERED_LINES = 3000;

class ProblemText {
  constructor(field, rows) {
    Object.assign(this, { field, rows, takesTab: false });
    field.addEventListener("input", () => this.number());
    field.addEventListener("keydown", (event) => this.onKey(event));
    field.addEventListener("pointerdown", () => (this.takesTab = true));
    field.addEventListener("blur", () => (this.takesTab = false));
  }

  get value() {
    return this.field.value;
  }

  get line() {
    return this.value.slice(0, this.field.selectionStart).split("\n").length;
  }

  number() {
    const all = this.value.split("\n");
    const lines = [...all.slice(0, MOST_NUMBERED_LINES), ...(all.length > MOST_NUMBERED_LINES ? [all.slice(MOST_NUMBERED_LINES).join("\n")] : [])];
    while (this.rows.children.length > lines.length) this.rows.lastChild.remove();
    lines.forEach((line, index) => {
      const row = this.rows.children[index] ?? this.rows.appendChild(document.createElement("div"));
      if (row.textContent !== line) row.textContent = line;
    });
    this.field.scrollTop = 0;
  }

  mark(findings) {
    for (const row of this.rows.children) row.className = "";
    for (const finding of findings) {
      const row = this.rows.children[finding.dataset.line - 1];
      if (row && row.className !== "fault") row.className = finding.className;
    }
  }

  goTo(number) {
    const lines = this.value.split("\n").slice(0, number);
    const start = lines.join("\n").length - lines.at(-1).trimStart().length;
    this.field.setSelectionRange(start, start);
    this.field.focus({ preventScroll: true });
    this.takesTab = true;
    this.rows.children[lines.length - 1]?.scrollIntoView({ block: "nearest" });
  }

  // As if typed, so that Ctrl+Z takes it back.
  type(text, start = this.field.selectionStart, end = this.field.selectionEnd) {
    this.field.focus({ preventScroll: true });
    this.field.setSelectionRange(start, end);
    if (start === end && !text) return;
    if (document.execCommand(text ? "insertText" : "delete", false, text)) return;
    this.field.setRangeText(text, start, end, "end");
    this.field.dispatchEvent(new Event("input", { bubbles: true }));
  }

  changeTo(text) {
    const [old, wanted] = [this.value, text].map((one) => one.split(/(?<=\n)/));
    let same = 0;
    let tail = 0;
    const most = Math.min(old.length, wanted.length);
    while (same < most && old[same] === wanted[same]) same += 1;
    while (same + tail < most && old.at(-1 - tail) === wanted.at(-1 - tail)) tail += 1;
    const [start, end] = [same, old.length - tail].map((count) => old.slice(0, count).join("").length);
    this.type(wanted.slice(same, wanted.length - tail).join(""), start, end);
    this.goTo(Math.max(wanted.length - tail, 1));
  }

  // Tab passes through a text that was only tabbed into, and leaves it after Esc.
  onKey(event) {
    if (event.isComposing || event.ctrlKey || event.metaKey || event.altKey || event.key === "Shift") return;
    if (event.key !== "Tab") this.takesTab = event.key !== "Escape";
    if (!this.takesTab || !["Tab", "Enter"].includes(event.key)) return;
    event.preventDefault();
    const { selectionStart: from, selectionEnd: to } = this.field;
    const start = this.value.slice(0, from).lastIndexOf("\n") + 1;
    if (event.key === "Enter") {
      const before = this.value.slice(start, from);
      this.type(`\n${before.match(/^ */)[0]}${/:\s*[|>]?$/.test(before) ? INDENT : ""}`);
      this.rows.children[this.line - 1]?.scrollIntoView({ block: "nearest" });
    } else if (from === to && !event.shiftKey) this.type(INDENT);
    else this.shift(start, from, to, event.shiftKey);
  }

  shift(start, from, to, isBack) {
    const end = `${this.value}\n`.indexOf("\n", Math.max(from, to - 1));
    const lines = this.value.slice(start, end);
    const shifted = isBack ? lines.replace(/^ {1,2}/gm, "") : lines.replace(/^(?=.)/gm, INDENT);
    if (shifted === lines) return;
    this.type(shifted, start, end);
    const caret = Math.max(start, from + shifted.length - lines.length);
    this.field.setSelectionRange(...(from === to ? [caret, caret] : [start, start + shifted.length]));
  }
}

// The tab's own copy goes first, since another tab may be typing in the same file. Storage may be turned off.
class UnsavedText {
  constructor(keyOf) {
    this.keyOf = keyOf;
  }

  each(use) {
    return ["sessionStorage", "localStorage"].map((name) => {
      try {
        return use(window[name]);
      } catch {
        return null;
      }
    });
  }

  keep(text, edition) {
    this.each((storage) => storage.setItem(this.keyOf(), JSON.stringify({ text, edition })));
  }

  recall() {
    return this.each((storage) => JSON.parse(storage.getItem(this.keyOf()))).find(Boolean);
  }

  forget() {
    const own = this.each((storage) => storage.getItem(this.keyOf()))[0];
    this.each((storage) => storage.getItem(this.keyOf()) === own && storage.removeItem(this.keyOf()));
  }
}

// Confirming scanned boxes from the keyboard. The next box is shown at once, while the last is still being saved.
"use strict";

const list = document.querySelector(".crops");
const crops = [...document.querySelectorAll(".crop")];
const wholePage = document.querySelector(".whole-page");
let saving = Promise.resolve();
let unsaved = 0;

function moveTo(crop) {
  const sheet = crop?.closest(".sought");
  if (sheet && !sheet.contains(document.activeElement)) sheet.scrollIntoView();
  crop?.elements.text.focus({ preventScroll: true });
  crop?.elements.text.select();
  crop?.scrollIntoView({ block: "nearest" });
}

function show(crop, state, remark) {
  for (const name of ["saved", "failed"]) crop.classList.toggle(name, name === state);
  crop.querySelector("output").value = remark;
}

async function send(crop, body) {
  const reply = await fetch(crop.action, { method: "POST", body }).then((response) => response.json()).catch(() => null);
  if (reply && !reply.fault) show(crop, "saved", reply.remark);
  else show(crop, "failed", reply?.fault ?? list.dataset.unsaved);
  unsaved -= 1;
}

async function finish() {
  await saving;
  const failed = list.querySelector(".failed");
  const onward = document.querySelector("#onward");
  if (failed) moveTo(failed);
  else if (!onward.hidden) location.assign(onward.href);
}

function confirmBox(crop) {
  // A box with ink in it must not be wiped by one Enter too many.
  if (!crop.elements.text.value.trim() && list.dataset.shown !== "blank" && !crop.matches(".saved, .empty")) {
    if (list.dataset.shown === "waiting" || crop.elements.text.defaultValue) return show(crop, "failed", list.dataset.typeIt);
  }
  const body = new URLSearchParams(new FormData(crop));
  body.set("quietly", "yes");
  unsaved += 1;
  saving = saving.then(() => send(crop, body));
  const next = crops[crops.indexOf(crop) + 1];
  if (next) moveTo(next);
  else finish();
}

function offerKeys(crop) {
  const field = crop.elements.text;
  const others = [...crop.querySelectorAll(".others li")];
  const numbered = others.filter((other) => other.querySelector("kbd"));
  const question = crop.querySelector(".which");
  let digit = ""; // it picked a runner-up, but may yet be the answer, or the first digit of it
  const pick = (other) => {
    for (const one of others) one.classList.toggle("picked", one === other);
    if (other) field.value = other.dataset.text;
  };
  const forget = () => {
    digit = "";
    pick(null);
    question?.replaceChildren();
  };
  // A digit and Enter may mean the runner-up or the digit itself, so neither is saved before the lecturer says which.
  const asksWhich = () => {
    if (!digit || !question || question.textContent) return false;
    question.textContent = numbered[digit - 1].dataset.question;
    return true;
  };
  field.addEventListener("beforeinput", (event) => {
    const isWhole = field.selectionStart === 0 && field.selectionEnd === field.value.length;
    if (event.inputType === "insertLineBreak") return; // Enter
    if (event.inputType !== "insertText") return forget();
    if (isWhole && !question?.textContent) forget();
    if (digit) {
      const isAnswer = event.data === " " && question?.textContent;
      field.value = digit;
      forget();
      if (isAnswer) (event.preventDefault(), confirmBox(crop));
    } else if (isWhole && /^[1-9]$/.test(event.data) && numbered[event.data - 1]) {
      event.preventDefault();
      digit = event.data;
      pick(numbered[digit - 1]);
    }
  });
  field.addEventListener("pointerdown", forget);
  field.addEventListener("blur", () => question?.replaceChildren());
  field.addEventListener("keydown", (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (["ArrowLeft", "ArrowRight", "Home", "End"].includes(event.key)) forget();
    if (step) moveTo(crops[crops.indexOf(crop) + step]);
    else if (event.key === "F2") openPage(crop);
    else if (event.key === "Escape") {
      field.value = field.defaultValue;
      forget();
      field.select();
    } else if (!(event.key === "Enter" && event.repeat)) return;
    event.preventDefault();
  });
  for (const other of others) other.addEventListener("click", () => (forget(), pick(other), moveTo(crop)));
  crop.querySelector("a").addEventListener("click", (event) => (event.preventDefault(), openPage(crop)));
  crop.addEventListener("submit", (event) => {
    event.preventDefault();
    if (asksWhich()) return;
    forget();
    confirmBox(crop);
  });
}

// A crop that shows the page around its box would be too small to read beside the reading.
function makeRoom(crop) {
  const picture = crop.querySelector("img");
  const measure = () => {
    crop.classList.toggle("wide", picture.naturalWidth > 500 || picture.naturalHeight > 140);
    if (crop.contains(document.activeElement)) crop.scrollIntoView({ block: "nearest" });
  };
  picture.addEventListener("load", measure);
  measure();
}

function openPage(crop) {
  wholePage.querySelector("img").src = crop.querySelector("a").href;
  wholePage.showModal();
}

if (list) {
  crops.forEach(offerKeys);
  crops.forEach(makeRoom);
  wholePage.addEventListener("click", () => wholePage.close());
  wholePage.addEventListener("keydown", (event) => event.key === "F2" && wholePage.close());
  addEventListener("beforeunload", (event) => unsaved && event.preventDefault());
  moveTo(crops[0]);
}

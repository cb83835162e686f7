// Sends each photo as soon as it is chosen. Without this, photos go with the form.
const RETRY_DELAY = 5000;
const PATIENCE = 180000;

const form = document.getElementById("answers");
let queue = Promise.resolve();
let pending = 0;
let heldButton = null; // pressed while photos were on their way

function report(upload, text, tone) {
  const status = upload.querySelector(".upload-status");
  status.textContent = text;
  status.className = `upload-status ${tone}`;
}

// Tries until the server answers. Returns what went wrong, if anything.
async function send(upload, name, value) {
  const body = new FormData();
  body.append("csrf", form.elements.csrf.value);
  body.append("label", upload.dataset.label);
  body.append(name, value);
  for (;;) {
    const options = { method: "POST", body, signal: AbortSignal.timeout?.(PATIENCE) };
    const response = await fetch(upload.dataset.address, options).catch(() => null);
    const reply = response?.ok && (await response.json().catch(() => null));
    if (reply) {
      upload.querySelector(".uploaded").innerHTML = reply.photos; // made and escaped by the server
      return reply.fault;
    }
    if (response && !response.ok && response.status <= 500) {
      return upload.dataset[response.status === 413 ? "tooLarge" : "failed"].replace("{name}", () => value.name ?? "");
    }
    report(upload, upload.dataset.offline, "warn");
    await new Promise((resolve) => setTimeout(resolve, RETRY_DELAY));
  }
}

// A copy in memory, since a phone may delete the camera's file before the connection is back.
async function sendFile(upload, field, file) {
  const refusal = (reason) => upload.dataset[reason].replace("{name}", () => file.name);
  if (file.size > upload.dataset.mostBytes) return refusal("tooLarge");
  const content = await file.arrayBuffer().catch(() => null);
  return content ? send(upload, field, new File([content], file.name)) : refusal("failed");
}

// `change` returns its faults. A hand-in that waited goes on only if there were none.
function inTurn(upload, change, success) {
  pending += 1;
  queue = queue.then(async () => {
    const faults = [...new Set(await change())].filter(Boolean);
    report(upload, faults.join(" ") || success, faults.length ? "bad" : "good");
    if (faults.length) {
      heldButton = null;
      upload.scrollIntoView({ block: "nearest" });
    }
    pending -= 1;
    if (!pending && heldButton) {
      const button = heldButton;
      heldButton = null;
      button.click();
    }
  });
}

for (const upload of form.querySelectorAll(".upload")) {
  const picker = upload.querySelector("input[type=file]");
  const sendChosen = () => {
    const files = [...picker.files];
    if (!files.length) return;
    picker.value = "";
    report(upload, upload.dataset.sending, "warn");
    const sendAll = async () => {
      const faults = [];
      for (const file of files) faults.push(await sendFile(upload, picker.name, file));
      return faults;
    };
    inTurn(upload, sendAll, upload.dataset.sent);
  };
  upload.classList.add("scripted");
  picker.parentElement.classList.add("button");
  picker.addEventListener("change", sendChosen);
  sendChosen();
  upload.addEventListener("click", (event) => {
    if (event.target.name !== "remove") return;
    event.preventDefault();
    picker.focus({ preventScroll: true });
    inTurn(upload, async () => [await send(upload, "remove", event.target.value)], "");
  });
}

const holdWhileSending = (event) => {
  if (!pending || event.target !== form) return;
  event.preventDefault();
  event.stopPropagation();
  heldButton = event.submitter;
  form.querySelector(".upload-status.warn")?.scrollIntoView({ block: "center" });
};
addEventListener("submit", holdWhileSending, { capture: true });
addEventListener("beforeunload", (event) => pending && event.preventDefault());

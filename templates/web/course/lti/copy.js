// A click selects a value whole and copies it, where the browser allows that.
for (const field of document.querySelectorAll("[data-copy]")) {
  const note = document.createElement("span");
  note.className = "muted";
  note.setAttribute("role", "status");
  field.after(note);
  field.addEventListener("focus", () => field.select());
  field.addEventListener("blur", () => (note.textContent = ""));
  field.addEventListener("click", async () => {
    field.select();
    try {
      await navigator.clipboard.writeText(field.value);
      note.textContent = field.dataset.copied;
    } catch {
      note.textContent = field.dataset.copy;
    }
  });
}

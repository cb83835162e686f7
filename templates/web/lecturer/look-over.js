// Space turns the screens, and after the last says that they were seen. Not Enter, which may be left over from confirming.
"use strict";

const seen = document.querySelector("#seen");

addEventListener("keydown", (event) => {
  if (!seen || event.key !== " " || event.repeat || event.target.closest("button, summary")) return;
  const isAtEnd = seen.getBoundingClientRect().top < innerHeight;
  if (isAtEnd && [...document.images].every((picture) => picture.complete)) (event.preventDefault(), seen.requestSubmit());
});

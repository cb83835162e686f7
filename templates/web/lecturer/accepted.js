// Among thousands of crops, Tab begins at the first one in sight.
"use strict";

function isInSight(element) {
  const { top, bottom } = element.getBoundingClientRect();
  return top >= 0 && bottom <= innerHeight;
}

addEventListener("keydown", (event) => {
  if (event.key !== "Tab" || !scrollY || isInSight(document.activeElement)) return;
  const first = [...document.querySelectorAll(".wall a")].find(isInSight);
  if (first) (event.preventDefault(), first.focus());
});

/** Sets the attributes that differ, so that the browser has no work with the others. */
function setAttributes(element, attributes) {
  for (const [name, value] of Object.entries(attributes)) {
    if (element.getAttribute(name) !== String(value)) {
      element.setAttribute(name, value);
    }
  }
}

/** Sets a text if it differs, so that a reader's selection lasts. */
function setText(element, text) {
  if (element.textContent !== text) {
    element.textContent = text;
  }
}

/** Gives a parent one child for each item, making only those that lack, and has each show its item. */
function showEach(parent, items, make, show) {
  while (parent.childElementCount > items.length) {
    parent.lastElementChild.remove();
  }
  let child = parent.firstElementChild;
  for (const item of items) {
    const element = child || make(parent);
    child = element.nextElementSibling;
    show(element, item);
  }
}

/** Cuts a text to so many letters. */
function shorten(text, most) {
  const letters = [...text.slice(0, 2 * most + 2)];
  return letters.length > most ? letters.slice(0, most - 1).join('') + '\u2026' : text;
}

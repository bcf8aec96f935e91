// Conveniences only: every page works without this file.
"use strict";

const EXPLAINS = /^\/operators\/[^/]+\/(figures|postings|balances|schedule|checks|judged|what-if)\/./;
const panel = document.getElementById("panel");
const explanation = document.getElementById("explanation");
const back = document.getElementById("back");
let trail = [];

async function explain(addresses) {
  const address = addresses.at(-1);
  const part = new URL(address);
  part.searchParams.set("part", "panel");
  part.searchParams.set("seen", document.querySelector("footer").dataset.through);
  trail = addresses;
  const answer = await fetch(part).catch(() => null);
  const html = answer?.ok && (await answer.text());
  if (trail !== addresses) return; // a later choice has overtaken this one
  if (!html) return location.assign(address); // its own page names the cause
  explanation.innerHTML = html;
  back.hidden = addresses.length < 2;
  if (!panel.open) panel.showModal();
  explanation.focus({ preventScroll: true });
  panel.scrollTop = 0;
}

document.addEventListener("click", (event) => {
  if (event.target === panel) return panel.close(); // outside its content
  if (event.target === back) return explain(trail.slice(0, -1));
  const link = event.target.closest("a");
  const elsewhere = event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
  if (!link || elsewhere || link.closest("[data-whole-page]")) return;
  if (!EXPLAINS.test(link.pathname) || !link.closest("main, dialog")) return;
  event.preventDefault();
  explain([...(panel.open ? trail : []), link.href]);
});

// Empty controls would only lengthen the address. A what-if's rows go by position, so theirs stay.
for (const form of document.querySelectorAll("form.controls")) {
  form.addEventListener("formdata", ({ formData }) => {
    for (const control of form.querySelectorAll("[name]:not([type=hidden])")) {
      if (!control.value) formData.delete(control.name);
    }
  });
}

// A long sector is worked out over several requests.
(async () => {
  while (document.getElementById("unfinished")) {
    const answer = await fetch(location.href).catch(() => null);
    if (!answer?.ok) return;
    const page = new DOMParser().parseFromString(await answer.text(), "text/html");
    const parts = page.getElementById("unfinished") ? ["#unfinished"] : ["#operators", "footer"];
    for (const part of parts) document.querySelector(part).replaceWith(page.querySelector(part));
  }
})();

// Optional conveniences for the console. Every page works without this script, and the server
// itself makes a resubmitted refund harmless.
'use strict';

let sending = false;

// A page has at most one form that edits something, and it is called "save".
const editor = document.querySelector('form#save');
let unsaved = Boolean(editor?.dataset.refused);
editor?.addEventListener('input', () => { unsaved = true; });

function questionFor(form) {
  const warning = unsaved && form !== editor ? 'What you have typed is not saved, and will be lost.' : '';
  return `${warning} ${form.dataset.confirm || (warning && 'Go on?')}`.trim();
}

document.addEventListener('submit', (event) => {
  const form = event.target;
  if (form.method !== 'post') {
    return;
  }
  const question = questionFor(form);
  if (sending || (question && !confirm(question))) {
    event.preventDefault();
  } else {
    sending = true;
    event.submitter?.setAttribute('aria-busy', 'true');
    // Allow another submission later, in case the page stays open because the user stops the load.
    setTimeout(() => { sending = false; }, 5000);
  }
});

document.addEventListener('keydown', (event) => {
  if (event.key === '/' && !event.target.matches('input, textarea, select')) {
    event.preventDefault();
    document.querySelector('[type=search]')?.focus();
  }
});

// On a phone a table has no header row, so each cell is labelled with its column's heading.
for (const cell of document.querySelectorAll('td')) {
  cell.dataset.label = cell.closest('table').tHead.rows[0].cells[cell.cellIndex].textContent;
  cell.classList.toggle('blank', !cell.textContent.trim());
}

const menu = document.querySelector('.menu');
menu?.addEventListener('click', () => {
  menu.setAttribute('aria-expanded', document.body.classList.toggle('menu-open'));
});
document.body.classList.add('scripted');

document.querySelector('.wrong :is(input, textarea, select), .standalone input:not([type=hidden])')?.focus();

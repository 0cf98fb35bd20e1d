const escape = (text) => text.replace(/[&<]/g, (character) => `&#${character.charCodeAt(0)};`);

export function mount(container) {
  container.innerHTML = '<table><tbody></tbody></table>';
  const body = container.querySelector('tbody');
  let rows = [];
  let selected;

  function set(next) {
    rows = next;
    body.innerHTML = rows
      .map(
        ({ id, label }) =>
          `<tr${id === selected ? ' class="danger"' : ''}><td>${id}</td><td><a>${escape(label)}</a></td><td><a>x</a></td></tr>`,
      )
      .join('');
  }

  body.addEventListener('click', ({ target }) => {
    const tr = target.closest('tr');
    if (target.parentNode === tr.lastChild) rows.splice(tr.sectionRowIndex, 1);
    else selected = rows[tr.sectionRowIndex].id;
    set(rows);
  });

  return {
    root: container,
    set,
    append: (more) => set([...rows, ...more]),
    update() {
      for (let i = 0; i < rows.length; i += 10) rows[i].label += ' !!!';
      set(rows);
    },
    swap: (a, b) => set(rows.with(a, rows[b]).with(b, rows[a])),
  };
}

const template = document.createElement('template');
template.innerHTML = '<tr><td> </td><td><a> </a></td><td><a>x</a></td></tr>';

export function mount(container) {
  container.innerHTML = '<table><tbody></tbody></table>';
  const body = container.querySelector('tbody');
  let shown = [];
  let selected;

  function append(rows) {
    for (const row of rows) {
      const tr = template.content.firstChild.cloneNode(true);
      const text = tr.firstChild.nextSibling.firstChild.firstChild;
      tr.firstChild.firstChild.data = row.id;
      text.data = row.label;
      shown.push({ row, tr, text });
      body.append(tr);
    }
  }

  body.addEventListener('click', ({ target }) => {
    const tr = target.closest('tr');
    if (target.parentNode === tr.lastChild) {
      const index = shown.findIndex((entry) => entry.tr === tr);
      shown.splice(index, 1);
      tr.remove();
    } else {
      selected?.classList.remove('danger');
      (selected = tr).classList.add('danger');
    }
  });

  return {
    root: container,
    append,
    set(rows) {
      body.textContent = '';
      shown = [];
      append(rows);
    },
    update() {
      for (let i = 0; i < shown.length; i += 10) shown[i].text.data = shown[i].row.label += ' !!!';
    },
    swap(a, b) {
      const afterSecond = shown[b].tr.nextSibling;
      body.insertBefore(shown[b].tr, shown[a].tr);
      body.insertBefore(shown[a].tr, afterSecond);
      [shown[a], shown[b]] = [shown[b], shown[a]];
    },
  };
}

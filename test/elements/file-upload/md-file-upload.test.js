import { expect } from 'chai';
import 'golymer/elements/md-file-upload.js';
import { expectAccessible } from '../../support/accessibility.js';
import { captureErrors, mountTemplate, nextTask, until } from '../../support/fixture.js';
import { click, focused, press } from '../../support/user.js';
import { find, findAll, mountField, part, rendered } from '../support/pickers.js';
import { manualSource } from '../support/sources.js';

const file = (name, size = 10, type = '') =>
  new File([new Uint8Array(size)], name, { type, lastModified: 1 });

function transferOf(files) {
  const transfer = new DataTransfer();
  for (const each of files) transfer.items.add(each);
  return transfer;
}

/** Firefox gives an event that a script makes its own, empty, `dataTransfer`. */
function drag(field, type, transfer) {
  const event = new DragEvent(type, { bubbles: true, composed: true, cancelable: true });
  part(field, 'drop-zone').dispatchEvent(Object.defineProperty(event, 'dataTransfer', { value: transfer }));
  return event;
}

function drop(field, ...files) {
  drag(field, 'drop', transferOf(files));
  return rendered(field);
}

function browse(field, ...files) {
  const input = find(field, 'input');
  input.files = transferOf(files).files;
  for (const type of ['input', 'change'])
    input.dispatchEvent(new Event(type, { bubbles: true, composed: type === 'input' }));
  return rendered(field);
}

async function mountUpload(attributes = 'multiple', properties = {}) {
  const mounted = await mountField(
    `<md-file-upload name="doc" label="Files" lang="en" ${attributes}></md-file-upload>`,
  );
  Object.assign(mounted.field, properties);
  const data = () => new FormData(mounted.form).getAll('doc').map((entry) => entry.name ?? entry);
  return { ...mounted, data };
}

const names = (files) => files.map(({ name }) => name);
const rows = (field, kind) =>
  findAll(field, `[part=${kind}]`).map((row) => row.textContent.replace(/\s+/g, ' ').trim());
const supportingText = (field) => part(field, 'supporting-text').textContent.trim();

describe('md-file-upload', () => {
  it('adds what is browsed for or dropped, and submits one entry for each file', async () => {
    const { form, field, data } = await mountUpload();
    const events = [];
    for (const type of ['input', 'change']) form.addEventListener(type, () => events.push(type));
    await browse(field, file('a.txt', 1500));
    await drop(field, file('<b>b.txt'));
    expect([names(field.files), data()]).to.eql([
      ['a.txt', '<b>b.txt'],
      ['a.txt', '<b>b.txt'],
    ]);
    expect(rows(field, 'file')).to.eql(['a.txt 1.5 kB', '<b>b.txt 10 bytes']);
    expect(events).to.eql(['input', 'change', 'input', 'change']);
    await expectAccessible(form);
  });

  it('opens the chooser by click and by key, and submits nothing', async () => {
    const { field, log } = await mountUpload();
    find(field, 'input').addEventListener('click', (event) => (event.preventDefault(), log.push('chooser')));
    await click(part(field, 'drop-zone'));
    field.focus();
    await press('Enter', 'Space');
    expect(log).to.eql(['chooser', 'chooser', 'chooser']);
  });

  it('shows that files are over it, and lets other drags pass', async () => {
    const { field } = await mountUpload();
    const text = new DataTransfer();
    text.setData('text/plain', 'words');
    expect(drag(field, 'dragover', text).defaultPrevented).to.be.false;
    expect(drag(field, 'dragover', transferOf([file('a')])).defaultPrevented).to.be.true;
    expect(part(field, 'dragging')).to.exist;
    drag(field, 'dragleave', text);
    expect(part(field, 'dragging')).to.equal(null);
  });

  it('names each refused file with the reason, and keeps the others', async () => {
    const { form, field } = await mountUpload('multiple accept=".PDF, image/*, text/csv" max-size="2000"');
    const reasons = [];
    field.addEventListener('file-refused', ({ detail }) => reasons.push(detail.reason));
    await drop(
      field,
      file('a.pdf', 2000),
      file('b.png', 1, 'image/png'),
      file('c.csv', 1, 'application/vnd.ms-excel'),
    );
    await drop(field, file('big.pdf', 2001), file('run.exe'), file('a.pdf', 2000));
    expect([names(field.files), reasons]).to.eql([
      ['a.pdf', 'b.png', 'c.csv'],
      ['tooLarge', 'wrongType', 'duplicate'],
    ]);
    expect(rows(field, 'refusal')).to.eql([
      'big.pdf Too large: the size limit is 2 kB',
      'run.exe This type of file is not accepted. Use .pdf, image/*, text/csv',
      'a.pdf Already added',
    ]);
    await expectAccessible(form);
    await click(find(field, '[part=refusal] md-icon-button'));
    expect(rows(field, 'refusal')).to.have.length(2);
    form.reset();
    await rendered(field);
    expect([field.files, rows(field, 'refusal')]).to.eql([[], []]);
  });

  it('refuses a folder', async () => {
    const { field } = await mountUpload();
    const items = [{ kind: 'file', webkitGetAsEntry: () => ({ isDirectory: true }) }];
    drag(field, 'drop', { types: ['Files'], files: [file('Photos')], items });
    await rendered(field);
    expect([field.files, rows(field, 'refusal')]).to.eql([[], ['Photos A folder cannot be added']]);
  });

  it('replaces its one file, but not with a refused one', async () => {
    const { field } = await mountUpload('max-size="100"');
    await drop(field, file('a'));
    await drop(field, file('b'), file('c'));
    expect([names(field.files), rows(field, 'refusal')]).to.eql([['b'], ['c Only one file can be added']]);
    await drop(field, file('d', 101));
    expect(names(field.files)).to.eql(['b']);
  });

  it('removes a file by key, and passes the focus on', async () => {
    const { field } = await mountUpload('multiple', { files: [file('a'), file('b')] });
    await rendered(field);
    part(field, 'remove').focus();
    await press('Enter');
    expect([names(field.files), focused().ariaLabel]).to.eql([['b'], 'Remove b']);
    await press('Enter');
    expect(focused() === part(field, 'drop-zone')).to.be.true;
  });

  it('binds files both ways', async () => {
    const host = mountTemplate('<md-file-upload id="field" multiple files="{{files}}"></md-file-upload>', {
      files: null,
    });
    await drop(host.$.field, file('a'));
    host.files.push(file('b'));
    await host.updateComplete;
    expect([names(host.files), rows(host.$.field, 'file').length]).to.eql([['a', 'b'], 2]);
    host.files = [];
    await host.updateComplete;
    expect(rows(host.$.field, 'file')).to.eql([]);
  });

  it('blocks the form while it is required and empty, holds a wrong file or has a custom error', async () => {
    const { form, field, log } = await mountUpload('required accept=".pdf"');
    form.requestSubmit();
    expect([supportingText(field), focused() === part(field, 'drop-zone')]).to.eql(['Choose a file', true]);
    field.files = [file('a.exe')];
    expect([field.validity.typeMismatch, supportingText(field).split(':')[0]]).to.eql([true, 'a.exe']);
    Object.assign(field, { files: [file('a.pdf')], customError: 'Infected' });
    form.requestSubmit();
    expect([supportingText(field), log]).to.eql(['Infected', []]);
    field.customError = '';
    form.requestSubmit();
    expect(log).to.eql(['submit']);
  });

  // What the suite for controls asks, which cannot run here as it sets text values.
  describe('as a form control', () => {
    async function mountInForm(attributes = '') {
      const host = mountTemplate(
        `<form id="form"><input id="before" aria-label="Before"><fieldset id="set">
          <md-file-upload id="field" name="doc" files="{{files}}" ${attributes}></md-file-upload>
        </fieldset><input id="after" aria-label="After"><label id="name" for="field">Scan</label></form>`,
        { files: [file('a')], error: '' },
      );
      await rendered(host.$.field);
      const data = () => [...new FormData(host.$.form)].map(([key, { name }]) => `${key}=${name}`);
      return { ...host.$, host, data, hasFocus: () => host.shadowRoot.activeElement === host.$.field };
    }

    it('belongs to its form, and submits files or a name set by code, at once', async () => {
      const { form, field, data } = await mountInForm();
      expect([field.form === form, form.elements.doc === field, data()]).to.eql([true, true, ['doc=a']]);
      Object.assign(field, { files: [file('b')], name: 'scan' });
      expect(data()).to.eql(['scan=b']);
    });

    it('is emptied by a reset, and so is the model', async () => {
      const { host, form, field, data } = await mountInForm();
      form.reset();
      await until(() => !host.files.length);
      expect([data(), rows(field, 'file')]).to.eql([[], []]);
    });

    it('shows a bound custom-error at once, and is blocked until that is empty', async () => {
      const { host, form, field, hasFocus } = await mountInForm('custom-error="[[error]]"');
      host.error = 'Infected';
      await until(() => supportingText(field) === 'Infected');
      expect([form.checkValidity(), hasFocus()]).to.eql([false, false]);
      host.error = null;
      expect(form.checkValidity()).to.be.true;
    });

    it('is out of the form and the tab order while it is in a disabled fieldset', async () => {
      const { before, set, field, data, hasFocus } = await mountInForm();
      const tabFromBefore = () => (before.focus(), press('Tab'));
      set.disabled = true;
      await tabFromBefore();
      expect([focused().id, data(), field.willValidate]).to.eql(['after', [], false]);
      before.after(field);
      await rendered(field);
      await tabFromBefore();
      expect([hasFocus(), data()]).to.eql([true, ['doc=a']]);
    });

    it('is named by a label', async () => {
      const { field, name } = await mountInForm();
      expect(field.labels[0] === name).to.be.true;
      await until(() => find(field, '[aria-label="Scan"]'));
    });
  });

  for (const state of ['disabled', 'readonly']) {
    it(`takes no file while ${state}`, async () => {
      const { field, data } = await mountUpload(`multiple ${state}`, { files: [file('a')] });
      await drop(field, file('b'));
      expect([names(field.files), part(field, 'remove').hidden]).to.eql([['a'], true]);
      expect(data()).to.eql(state === 'readonly' ? ['a'] : []);
    });
  }

  it('reports files, accept and upload of the wrong kind', async () => {
    const errors = captureErrors();
    await mountUpload('', { files: ['a.pdf'], accept: 'pdf', upload: '/api' });
    expect(errors.map(({ message }) => message.split('. ')[0].slice(18))).to.eql([
      'files holds something that is not a File',
      'accept has "pdf"',
      'upload "/api" is not a function',
    ]);
  });

  describe('with upload', () => {
    async function mountUploading() {
      const { calls, source } = manualSource();
      const mounted = await mountUpload('multiple', { upload: source });
      await drop(mounted.field, file('a'));
      return { ...mounted, calls };
    }

    it('shows the progress, blocks the form until done, and submits the receipt', async () => {
      const { form, field, calls, data } = await mountUploading();
      expect(part(field, 'progress').indeterminate).to.be.true;
      calls[0].onProgress(1, 4);
      expect([part(field, 'progress').value, field.validationMessage]).to.eql([
        0.25,
        'Wait until a is uploaded',
      ]);
      await expectAccessible(form);
      await drop(field, file('b'));
      calls[0].resolve('id-1');
      calls[1].resolve();
      await until(() => form.checkValidity());
      expect([data(), calls.length, rows(field, 'file')[0]]).to.eql([
        ['id-1', 'b'],
        2,
        'a 10 bytes · Uploaded',
      ]);
    });

    it('shows a failure, an error from the server too, and tries again', async () => {
      const { form, field, calls } = await mountUploading();
      const errors = [];
      field.addEventListener('upload-error', ({ detail }) => errors.push(detail.error.message));
      calls[0].reject(new Error('Offline'));
      await rendered(await until(() => part(field, 'retry') && field));
      expect([rows(field, 'file'), form.checkValidity()]).to.eql([
        ['a 10 bytes · Upload failed: Offline'],
        false,
      ]);
      await click(part(field, 'retry'));
      calls[1].resolve(new Response('', { status: 413 }));
      await until(() => errors.length === 2);
      expect(errors).to.eql(['Offline', '413']);
    });

    it('cancels, and ignores what the cancelled call says later', async () => {
      const { field, calls } = await mountUploading();
      await click(part(field, 'cancel'));
      calls[0].resolve('late');
      await nextTask();
      expect([calls[0].signal.aborted, rows(field, 'file')]).to.eql([
        true,
        ['a 10 bytes · Upload cancelled'],
      ]);
      await click(part(field, 'retry'));
      expect(calls[1].signal.aborted).to.be.false;
    });

    it('goes on through a move, and stops when its file is removed', async () => {
      const { form, field, calls } = await mountUploading();
      form.append(field);
      expect([calls.length, calls[0].signal.aborted]).to.eql([1, false]);
      field.files = [];
      expect(calls[0].signal.aborted).to.be.true;
    });
  });
});

/** Opens a terminal, asking for a user and a password for as long as the monitor wants them. */
export async function openTerminal(line, dialog) {
  const name = new URLSearchParams(location.search).get('terminal') ?? undefined;
  let credentials;
  for (;;) {
    try {
      return await line.open(name, credentials);
    } catch (error) {
      if (!['logon', 'wrong', 'locked'].includes(error.code)) throw error;
      credentials = await ask(dialog, error.code === 'logon' ? '' : error.message);
    }
  }
}

function ask(dialog, complaint) {
  const form = dialog.querySelector('form');
  dialog.showModal();
  dialog.querySelector('#complaint').textContent = complaint;
  if (complaint) form.elements.password.focus();
  return new Promise((resolve, reject) => {
    dialog.oncancel = () => reject(new Error('You have not logged on.'));
    form.onsubmit = (event) => {
      event.preventDefault();
      resolve(Object.fromEntries(new FormData(form)));
      form.elements.password.value = '';
      dialog.close();
    };
  });
}

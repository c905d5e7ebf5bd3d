/** Fills in the on-screen function keys, and calls `send` with the key of any button that is pressed. */
export function setUpKeypad(keypad, send) {
  const shift = keypad.querySelector('#shift');
  const buttons = Array.from({ length: 12 }, () => Object.assign(document.createElement('button'), { type: 'button' }));
  const label = (first) => buttons.forEach((button, i) => (button.textContent = button.dataset.key = `F${first + i}`));
  label(1);
  keypad.querySelector('#function-keys').append(...buttons);
  shift.addEventListener('click', () => {
    const shifted = shift.ariaPressed !== 'true';
    shift.ariaPressed = String(shifted);
    label(shifted ? 13 : 1);
  });
  // The cursor stays in its field, since the program may ask where it was.
  keypad.addEventListener('mousedown', (event) => event.preventDefault());
  keypad.addEventListener('click', ({ target }) => target.dataset.key && send(target.dataset.key));
}

import { type ReactNode, useState } from 'react';
import { t } from '../../preferences/language';
import { DialogButton } from '../../ui/dialog';
import { Form } from '../../ui/form';
import type { FormButtonProps } from '../../ui/form-button';
import { Notice } from '../../ui/states';

interface SecretButtonProps<Secret> extends FormButtonProps<Secret> {
  /** "Create" unless stated. */
  submit?: string;
  show: (secret: Secret) => ReactNode;
}

function SecretSteps<Secret>({
  submit = t('Create', 'Anlegen'),
  action,
  show,
  children,
  close,
}: SecretButtonProps<Secret> & { close: () => void }) {
  const [secret, setSecret] = useState<Secret>();
  if (secret === undefined) {
    return (
      <Form submit={submit} onSubmit={(values) => action(values).then(setSecret)}>
        {children}
      </Form>
    );
  }
  return (
    <>
      <div tabIndex={-1} ref={focus}>
        <Notice tone="warning">
          {t('Copy this now. It is shown only once.', 'Kopiere das jetzt. Es wird nur einmal angezeigt.')}
        </Notice>
      </div>
      {show(secret)}
      <button type="button" className="primary" onClick={close}>
        {t('Done', 'Fertig')}
      </button>
    </>
  );
}

/** The button that had the focus is gone with its form. */
const focus = (element: HTMLElement | null) => element?.focus();

/** Opens a form whose reply holds a key or link that the server never gives again. */
export function SecretButton<Secret>(props: SecretButtonProps<Secret>) {
  return (
    <DialogButton label={props.label} className={props.className}>
      {(close) => <SecretSteps {...props} close={close} />}
    </DialogButton>
  );
}

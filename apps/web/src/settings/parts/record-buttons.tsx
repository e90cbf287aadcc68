import { t } from '../../preferences/language';
import { FormButton, type FormButtonProps } from '../../ui/form-button';

type Props = Pick<FormButtonProps<unknown>, 'action' | 'children'>;

/** A settings page's main button. */
export function CreateButton(props: Props & { label: string }) {
  return <FormButton className="primary" submit={t('Create', 'Anlegen')} {...props} />;
}

/** Among a row's controls. */
export function EditButton(props: Props) {
  return <FormButton className="quiet" label={t('Edit', 'Bearbeiten')} {...props} />;
}

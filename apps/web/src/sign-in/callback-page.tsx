import { use } from 'react';
import { Link, Navigate, useSearchParams } from 'react-router';
import { t } from '../preferences/language';
import { AccountContext } from '../shell/account';
import { Page } from '../ui/page';
import { Notice } from '../ui/states';
import { returnPath } from './return-path';

export function CallbackPage() {
  const [query] = useSearchParams();
  const linking = use(AccountContext) !== null;
  const error = query.get('error');
  if (!error) return <Navigate to={returnPath()} replace />;
  const reason =
    error === 'access_denied'
      ? t('It was cancelled at the provider.', 'Sie wurde beim Anbieter abgebrochen.')
      : t(`The provider reported “${error}”.`, `Der Anbieter meldet „${error}“.`);
  const title = linking
    ? t('Linking did not work', 'Das Verknüpfen hat nicht geklappt')
    : t('Signing in did not work', 'Die Anmeldung hat nicht geklappt');
  return (
    <Page title={title}>
      <Notice tone="danger">{query.get('error_description') ?? reason}</Notice>
      <Link to="/login" state={returnPath()}>
        {linking ? t('Back', 'Zurück') : t('Back to sign in', 'Zurück zur Anmeldung')}
      </Link>
    </Page>
  );
}

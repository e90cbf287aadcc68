import { use, useState } from 'react';
import { Link, Navigate, useLocation } from 'react-router';
import { ApiFailure } from '../api/api-failure';
import { api, queries } from '../api/client';
import { t } from '../preferences/language';
import { AccountContext } from '../shell/account';
import { Checkbox, Field } from '../ui/fields';
import { Form } from '../ui/form';
import { type FormValues, refusal } from '../ui/form-values';
import { Page } from '../ui/page';
import { ProviderButtons } from './provider-buttons';
import { signIn } from './sign-in';

export function LoginPage() {
  const state: unknown = useLocation().state;
  const wanted = typeof state === 'string' ? state : '/';
  const { data: options } = queries.useQuery('get', '/api/v1/auth/options');
  const [unverified, setUnverified] = useState<string>();
  if (use(AccountContext)) return <Navigate to={wanted} replace />;

  async function submit(values: FormValues) {
    const email = values.text('email');
    // An attempt without a password would count towards the lockout.
    if (email && !values.text('password')) throw refusal('password', 'missing', 'Enter your password.');
    await signIn({ email, password: values.text('password'), remember_me: values.checked('remember_me') }).catch(
      (error: unknown) => {
        if (error instanceof ApiFailure && error.code === 'EMAIL_NOT_VERIFIED') setUnverified(email);
        throw error;
      },
    );
  }

  return (
    <Page title={t('Sign in', 'Anmelden')}>
      <Form submit={t('Sign in', 'Anmelden')} onSubmit={submit}>
        <Field name="email" type="email" autoComplete="username" label={t('Email', 'E-Mail')} />
        <Field name="password" type="password" autoComplete="current-password" label={t('Password', 'Passwort')} />
        <Checkbox name="remember_me" label={t('Remember me', 'Angemeldet bleiben')} />
      </Form>
      {unverified && (
        <Form
          submit={t('Send the link again', 'Link erneut senden')}
          done={t('A new link is on its way.', 'Ein neuer Link ist unterwegs.')}
          onSubmit={() => api.POST('/api/v1/auth/verify-email/request', { body: { email: unverified } })}
        />
      )}
      <ProviderButtons wanted={wanted} />
      <p className="cluster spread">
        <Link to="/password-reset">{t('Forgot your password?', 'Passwort vergessen?')}</Link>
        {options?.registration === 'open' && <Link to="/register">{t('Create an account', 'Konto erstellen')}</Link>}
      </p>
    </Page>
  );
}

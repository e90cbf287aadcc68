import { use } from 'react';
import { Navigate, Outlet } from 'react-router';
import { LANGUAGES } from '../preferences/language';
import { preferences, setPreferences } from '../preferences/preferences';
import { AccountContext } from '../shell/account';
import { Icon } from '../ui/icon';

/** Around the pages that come before a login, none of which exists in light mode. */
export function SignInFrame() {
  if (use(AccountContext)?.light) return <Navigate to="/" replace />;
  const other = preferences().language === 'de' ? 'en' : 'de';
  return (
    <main className="sign-in">
      <span className="brand">
        <Icon name="sprout" />
        Kamerplanter
      </span>
      <div className="card">
        <Outlet />
      </div>
      <button type="button" className="quiet" lang={other} onClick={() => setPreferences({ language: other })}>
        {LANGUAGES[other]}
      </button>
    </main>
  );
}

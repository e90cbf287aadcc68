import { DEMO_LOGIN } from '#config';

/** `call(method, path, body)` against `/api/v1`, giving the reply's JSON. Any failure throws. */
export function client(url, token) {
  return async (method, path, body) => {
    const response = await fetch(`${url}/api/v1${path}`, {
      method,
      headers: { 'content-type': 'application/json', ...(token && { authorization: `Bearer ${token}` }) },
      body: body === undefined ? undefined : JSON.stringify(body),
    });
    const text = await response.text();
    if (!response.ok) throw new Error(`${method} ${path} answered ${response.status}: ${text}`);
    return text ? JSON.parse(text) : undefined;
  };
}

/** The demo account, unless another is given. `garden` is the path of its tenant. */
export async function signIn(url, login = DEMO_LOGIN) {
  const { access_token: token } = await client(url)('POST', '/auth/login', login);
  const call = client(url, token);
  const [tenant] = await call('GET', '/tenants');
  return { token, call, tenant, garden: `/t/${tenant.slug}` };
}

export async function signUp(url, email) {
  const login = { email, password: 'a-password-for-benchmarks' };
  await client(url)('POST', '/auth/register', { ...login, display_name: 'Grower' });
  return signIn(url, login);
}

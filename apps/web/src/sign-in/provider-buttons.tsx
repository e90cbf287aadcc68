import { queries } from '../api/client';
import { APP_URL } from '../api/root';
import { t } from '../preferences/language';
import { keepReturnPath } from './return-path';

/** Without the providers' icons, which would be fetched from other hosts. */
export function ProviderButtons({ invitation, wanted = '/' }: { invitation?: string | null; wanted?: string }) {
  const { data: providers = [] } = queries.useQuery('get', '/api/v1/auth/oauth/providers');
  const query = invitation ? `?invitation_token=${encodeURIComponent(invitation)}` : '';
  return providers.map(({ slug, display_name }) => (
    <a
      key={slug}
      className="button"
      href={`${APP_URL}/api/v1/auth/oauth/${slug}${query}`}
      onClick={() => keepReturnPath(wanted)}
    >
      {t(`Continue with ${display_name}`, `Weiter mit ${display_name}`)}
    </a>
  ));
}

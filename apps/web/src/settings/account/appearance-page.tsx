import { LANGUAGES, t } from '../../preferences/language';
import { setPreferences, usePreferences } from '../../preferences/preferences';
import { Select } from '../../ui/fields';
import { SettingsPage, type Titled } from '../parts/settings-page';

export function AppearancePage({ title }: Titled) {
  const chosen = usePreferences();
  const choices = [
    ['language', t('Language', 'Sprache'), LANGUAGES],
    [
      'theme',
      t('Theme', 'Farbschema'),
      { system: t('Like this device', 'Wie dieses Gerät'), light: t('Light', 'Hell'), dark: t('Dark', 'Dunkel') },
    ],
    ['temperature', t('Temperature', 'Temperatur'), { C: '°C', F: '°F' }],
  ] as const;
  return (
    <SettingsPage title={title} intro={t('These choices hold on this device.', 'Diese Auswahl gilt auf diesem Gerät.')}>
      <div className="card">
        {choices.map(([name, label, options]) => (
          <Select
            key={name}
            {...{ name, label, options }}
            value={chosen[name]}
            onChange={(event) => setPreferences({ [name]: event.target.value })}
          />
        ))}
      </div>
    </SettingsPage>
  );
}

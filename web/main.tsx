import { render } from 'preact';
import { adoptTokenFromLink } from './api/access.js';
import { App } from './shell/app.js';
import { applyTheme } from './shell/theme.js';

applyTheme();
adoptTokenFromLink();
render(<App />, document.getElementById('app') as HTMLElement);

import '@fontsource-variable/inter/wght.css';
import { mount } from 'svelte';
import App from './app/App.svelte';
import './theme/theme.css';
import './theme/controls.css';

mount(App, { target: document.getElementById('app') ?? document.body });

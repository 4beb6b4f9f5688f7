import '@fontsource-variable/inter/wght.css';
import { mount } from 'svelte';
import App from './app/App.svelte';
import './ui/theme.css';
import './ui/controls.css';

mount(App, { target: document.getElementById('app') ?? document.body });

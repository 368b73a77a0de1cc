import '@fontsource-variable/inter/wght.css';
import 'splitpanes/dist/splitpanes.css';
import './theme/base.css';
import './forms/controls.css';
import './common/zod-without-eval.ts';
import { createPinia } from 'pinia';
import { createApp } from 'vue';
import { messageOf } from '../projects/display/format.ts';
import { connect } from '../projects/rpc/connect.ts';
import App from './App.vue';
import { CONNECTION } from './project/connection.ts';
import { useNoticeStore } from './shell/notice-store.ts';

const root = document.querySelector('#app') ?? document.body;
try {
  const app = createApp(App)
    .use(createPinia())
    .provide(CONNECTION, await connect());
  app.config.errorHandler = (error) => {
    console.error(error);
    useNoticeStore().report('Something went wrong', error);
  };
  app.mount(root);
} catch (error) {
  root.textContent = messageOf(error);
}

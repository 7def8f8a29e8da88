// node run-three.mjs FOLDER: answers the requests on standard input with the exports in a folder.
import { fileURLToPath } from 'node:url';
import { requests, withPage } from './browser.mjs';

const here = fileURLToPath(new URL('.', import.meta.url));
const fileAt = (path) => (/^\/(node_modules|three)\//.test(path) ? here : process.argv[2]) + path;
await withPage(fileAt, '/three/stage.html', async (page) => {
  await page.waitForFunction(() => window.answer, null, { polling: 100 });
  for await (const line of requests()) {
    const request = JSON.parse(line);
    if (request.do === 'visit') await page.goto(new URL(request.path, page.url()).href).then(() => page.waitForFunction(() => window.demo, null, { polling: 100 }));
    const answer = request.do === 'visit' ? {} : await page.evaluate(async (one) => (await import('/three/stage.js')).answer(one), request).catch((error) => console.log(`ERROR ${error}`));
    console.log(`ANSWER ${JSON.stringify(answer ?? {})}`);
  }
});

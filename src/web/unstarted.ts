// Not a module, so that it runs where the page's modules cannot, and says why.
import { dressFrame } from './frame.js';
import { t } from './language.js';

function say(why: string): void {
  dressFrame(document.getElementById('record') !== null);
  const line = document.createElement('p');
  line.setAttribute('role', 'alert');
  line.textContent = why;
  document.querySelector('main')?.replaceChildren(line);
}

if (location.protocol === 'file:') {
  say(
    t(
      'This page was opened from a file, and a browser does not run its checks from there. Open it on the web site, or serve the site’s folder with any web server. In the repository, “ai-audit serve” does that.',
      '本页是从本地文件打开的，浏览器不会在这种情况下运行查验。请到网站上打开，或用任意网页服务器提供本站的文件夹。在仓库中可以运行“ai-audit serve”。',
    ),
  );
} else {
  document.querySelector('script[src$="assets/app.js"]')?.addEventListener('error', () => {
    say(
      t(
        'The scripts of this page could not be loaded, so nothing has been checked. Reload it, or try again later.',
        '本页的脚本未能加载，因此没有做任何查验。请刷新，或稍后再试。',
      ),
    );
  });
}

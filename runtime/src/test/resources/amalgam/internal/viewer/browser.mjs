// Drives one page in headless Chromium. Each line of input is a JSON list of a method and its arguments, and gets one
// line in answer. The methods are those of Playwright's page, and the extras below. The argument is the tools' folder.
import { execSync } from 'node:child_process';
import { createRequire } from 'node:module';
import process from 'node:process';
import { createInterface } from 'node:readline';

const { chromium } = createRequire(`${process.argv[2]}/`)('playwright-core');
const browser = await chromium.launch({
    executablePath: execSync('command -v chromium || command -v chromium-browser', { encoding: 'utf8' }).trim(),
    args: [
        '--use-angle=swiftshader',
        '--enable-unsafe-swiftshader',
        '--disable-background-networking',
        '--no-proxy-server',
        '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    ],
});
const page = await browser.newPage({
    viewport: { width: 960, height: 600 },
    colorScheme: 'light',
    reducedMotion: 'reduce',
    permissions: ['clipboard-read', 'clipboard-write'],
});
page.setDefaultTimeout(90_000);

const faults = [];
const requested = [];
page.on('pageerror', (error) => faults.push(error.message));
page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
page.on('request', (request) => requested.push(request.url()));

const extras = {
    faults: () => faults.splice(0),
    requested: () => requested,
    async allowScripts(allowed) {
        const session = await page.context().newCDPSession(page);
        await session.send('Emulation.setScriptExecutionDisabled', { value: !allowed });
    },
    key: (key) => page.keyboard.press(key),
    clipboard: () => page.evaluate(() => navigator.clipboard.readText()),
    async drag(from, to) {
        await page.mouse.move(...from);
        await page.mouse.down();
        await page.mouse.move(...to, { steps: 2 });
        await page.mouse.up();
    },
    /** A PNG of the canvas with all that floats above it, in Base64. */
    async picture(selector = 'canvas') {
        await page.evaluate(() => new Promise(requestAnimationFrame));
        return (await page.screenshot({ clip: await page.locator(selector).boundingBox() })).toString('base64');
    },
    /** Saves what another method makes the page download, and gives its name. */
    async download(folder, ...call) {
        const [download] = await Promise.all([page.waitForEvent('download'), perform(call)]);
        await download.saveAs(`${folder}/${download.suggestedFilename()}`);
        return download.suggestedFilename();
    },
};

function perform([method, ...parameters]) {
    return extras[method] ? extras[method](...parameters) : page[method](...parameters);
}

for await (const line of createInterface({ input: process.stdin })) {
    try {
        const result = await perform(JSON.parse(line));
        console.log(JSON.stringify({ result }));
    } catch (error) {
        console.log(JSON.stringify({ error: `${error.message}\nThe page says:\n${await page.innerText('body')}` }));
    }
}
await browser.close();

// Lays the viewer over each picture that has a model, once the viewer says that it can draw. Browsers load no modules
// from a disk, so a page that is opened as a file keeps its pictures.
for (const figure of location.protocol === 'file:' ? [] : document.querySelectorAll('figure[data-viewer]')) {
    const frame = document.createElement('iframe');
    frame.title = `3D view of ${figure.querySelector('img')?.alt}`;
    frame.src = figure.getAttribute('data-viewer') ?? '';
    addEventListener('message', (event) => {
        if (event.source === frame.contentWindow && event.data === 'shown') {
            figure.classList.add('live');
        } else if (event.source === frame.contentWindow) {
            frame.remove();
        }
    });
    figure.append(frame);
}

// The slider, box, tick or menu for one parameter.
import { element } from './dom.js';

/** @import { Parameter } from './server.js' */
/** @typedef {{row: HTMLElement, show: (text: string) => void}} Control */

const SLIDER_STOPS = 100;

/**
 * @param {string} name
 * @param {Parameter} parameter
 * @param {(text: string) => void} onChange gets only values that the declaration allows
 * @param {string} id of its field
 * @returns {Control}
 */
export function control(name, parameter, onChange, id = `parameter-${name}`) {
    const field = fieldFor(parameter);
    const slider = sliderFor(parameter);
    const isTick = field instanceof HTMLInputElement && field.type === 'checkbox';
    field.id = id;
    const label = element('label', { htmlFor: field.id }, name, element('small', {}, parameter.doc ?? ''));
    const row = element('div', { className: 'parameter' }, label, field);

    let editing = false;
    field.oninput = () => (editing = true);
    field.onblur = () => (editing = false);
    field.onchange = () => {
        if (field.reportValidity()) {
            editing = false;
            onChange(isTick ? String(field.checked) : field.value);
        }
    };
    if (slider) {
        slider.ariaLabel = name;
        slider.oninput = () => onChange(slider.value);
        row.append(slider);
    }

    /** @param {string} text */
    function show(text) {
        const value = typeof parameter.default === 'number' ? String(Number(text)) : text;
        row.classList.toggle('changed', value !== String(parameter.default));
        if (isTick) {
            field.checked = value === 'true';
        } else if (!editing) {
            field.value = value;
        }
        if (slider) {
            slider.value = value;
        }
    }
    return { row, show };
}

/** @param {Parameter} parameter */
function fieldFor({ type, choices, min, max }) {
    if (choices) {
        return element('select', {}, ...choices.map((choice) => new Option(String(choice), String(choice))));
    }
    if (type === 'boolean' || type === 'text') {
        return element('input', { type: type === 'text' ? 'text' : 'checkbox' });
    }
    // A declared step is for the slider: a script takes the values in between too.
    const step = type === 'integer' ? '1' : 'any';
    return element('input', { type: 'number', required: true, step, ...limits(type, min, max) });
}

/** @param {Parameter} parameter */
function sliderFor({ type, choices, min, max, step }) {
    if (choices || min === undefined || max === undefined || min >= max) {
        return null;
    }
    const usual = type === 'integer' ? 1 : Number(`1e${Math.floor(Math.log10((max - min) / SLIDER_STOPS))}`);
    return element('input', { type: 'range', ...limits(type, min, max), step: String(step ?? usual) });
}

/**
 * @param {string} type
 * @param {number} [min]
 * @param {number} [max]
 */
function limits(type, min, max) {
    return {
        min: min === undefined ? '' : String(type === 'integer' ? Math.ceil(min) : min),
        max: String(max ?? ''),
    };
}

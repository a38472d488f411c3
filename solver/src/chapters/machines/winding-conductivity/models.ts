import { type Context, defineModel, quantity } from '../../../model/index.ts';
import { MOST_CONDUCTORS } from './bundle.ts';
import { hottest, read, selfHeated } from './compare.ts';
import { type Solved, testAlong } from './fields.ts';
import { conductivityInputs, heatingInputs } from './inputs.ts';

export const CONDUCTIVITY = 'W/(m K)';

const IDEAL =
  'The conductors lie on a regular grid in one solid insulation, in perfect contact with it. Voids in the impregnation lower the conductivity, and wires that wander into touch raise it.';
const STEADY =
  'The flow of heat is steady and lies in the cross-section. Along the wires a winding conducts hundreds of times better.';
const SIZE = `The bundle may hold up to ${MOST_CONDUCTORS} conductors. Its border of insulation is part of the result, which therefore belongs to that bundle alone.`;

function passWarnings(solved: readonly Solved[], warn: Context['warn']): void {
  for (const message of solved.flatMap(({ field }) => field.warnings)) warn(message);
}

export const conductivity = defineModel({
  title: 'Thermal conductivity across a winding',
  purpose: 'The conductivities of the uniform block that passes as much heat as a bundle of insulated wires or bars.',
  job: 'machines',
  validity: [IDEAL, STEADY, SIZE],
  inputs: conductivityInputs,
  outputs: {
    conductivityX: quantity('\\lambda_x^*', 'Equivalent conductivity along x', CONDUCTIVITY, { display: CONDUCTIVITY }),
    conductivityY: quantity('\\lambda_y^*', 'Equivalent conductivity along y', CONDUCTIVITY, { display: CONDUCTIVITY }),
    fillFactor: quantity('f', 'Share of the section that is conductor', '1', { display: '%', digits: 3 }),
    heatFlowX: quantity('\\Phi_x', 'Heat flow along x with 100 K across, per metre', 'W/m'),
  },
  compute(bundle, { warn }) {
    const [x, y] = [testAlong(0, bundle), testAlong(1, bundle)];
    passWarnings([x, y], warn);
    if (Math.min(bundle.columns, bundle.rows) < 3)
      warn(
        'With fewer than three conductors across, the border dominates. Do not use these conductivities for a larger winding.',
      );
    return {
      conductivityX: x.conductivity,
      conductivityY: y.conductivity,
      fillFactor: x.section.fill,
      heatFlowX: x.heatFlow,
    };
  },
});

export const heating = defineModel({
  title: 'Hot spot of a wire bundle',
  purpose:
    'The temperatures in a bundle heated by its own loss, with every conductor resolved and with the equivalent block.',
  job: 'machines',
  validity: [
    IDEAL,
    STEADY,
    SIZE,
    'The loss does not grow with temperature, and all four edges are cooled alike. The equivalent block keeps the loss where the conductors were.',
  ],
  inputs: heatingInputs,
  outputs: {
    maxTemperature: quantity('T_\\text{max}', 'Hot spot of the real bundle', 'degC'),
    equivalentMaxTemperature: quantity('T^*_\\text{max}', 'Hot spot of the equivalent block', 'degC'),
    probeTemperature: quantity('T_p', 'Real bundle at the probe', 'degC'),
    equivalentProbeTemperature: quantity('T^*_p', 'Equivalent block at the probe', 'degC'),
  },
  compute(inputs, { warn }) {
    const fields = selfHeated(inputs);
    const { width, height } = fields.real.section;
    passWarnings([fields.real, fields.equivalent], warn);
    const inside = inputs.probeX <= width * (1 + 1e-9) && inputs.probeY <= height * (1 + 1e-9);
    if (!inside)
      warn('The probe lies outside the bundle, so it has no temperature. Move it nearer the lower left corner.');
    const probe = [Math.min(inputs.probeX, width), Math.min(inputs.probeY, height)] as const;
    const maxTemperature = hottest(fields, 'real');
    if (maxTemperature > 180) warn('The hot spot is above 180 °C, the limit of class H insulation.');
    return {
      maxTemperature,
      equivalentMaxTemperature: hottest(fields, 'equivalent'),
      probeTemperature: inside ? read(fields, 'real', probe) : undefined,
      equivalentProbeTemperature: inside ? read(fields, 'equivalent', probe) : undefined,
    };
  },
});

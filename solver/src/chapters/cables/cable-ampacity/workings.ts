import { defineWorking, quantity } from '../../../model/index.ts';
import { complex, type Complex, im, mul, re } from '../../../numerics/complex.ts';
import { faultedCable } from './fault.ts';
import { fieldAxes } from './fields.ts';
import { faultInputs, fieldInputs } from './inputs.ts';
import { dielectricOf, layersOfLine } from './line.ts';
import { METALS } from './materials.ts';
import { PER_METRE } from './models.ts';
import { loaded } from './readings.ts';

const byParts = (integrate: (part: typeof re) => number): Complex => complex(integrate(re), integrate(im));

/** Eqs. (1) to (3) as balances over parts of cable A, each term taken from the solved fields in its own way. */
export const balances = defineWorking({
  inputs: fieldInputs,
  slow: true,
  outputs: {
    omega: quantity('\\omega', 'Angular frequency', 'rad/s'),
    circulation: quantity('\\oint H\\,dl', 'Circulation of the magnetic field round core A', 'A'),
    applied: quantity('\\int J_0\\,dS', 'Current that the applied voltage alone would drive in core A', 'A'),
    coreConductivity: quantity('\\gamma', 'Conductivity of core A', 'S/m'),
    corePotential: quantity('\\int A\\,dS', 'Vector potential, summed over core A', 'Wb m'),
    netCurrent: quantity('I_s', 'Net current of screen A', 'A'),
    drop: quantity('U', 'Voltage between the ends of screen A', 'V'),
    resistance: quantity('R', 'DC resistance of screen A over the whole line', 'ohm'),
    screenConductivity: quantity('\\gamma', 'Conductivity of screen A', 'S/m'),
    screenPotential: quantity('\\int A\\,dS', 'Vector potential, summed over screen A', 'Wb m'),
    escaping: quantity('\\int \\alpha\\,(T - \\theta_a)\\,dx', 'Heat that leaves the ground surface', 'W/m', PER_METRE),
    jouleLoss: quantity('W_J', 'Joule loss of all three cables', 'W/m', PER_METRE),
    dielectricLoss: quantity('W_d', 'Dielectric loss of one cable', 'W/m', PER_METRE),
  },
  compute(line) {
    const { currents, heat } = loaded(line);
    const { core, screen } = layersOfLine(line);
    const conductivityOf = (name: string): number =>
      Number(currents.domain.regions.find((region) => region.name === name)?.material?.conductivity);
    const potentialOver = (name: string): Complex =>
      byParts((part) => currents.integrate(({ potential }) => part(potential), name));
    const [, axis] = fieldAxes(line);
    // The mean over all circles between core and screen, which is more exact than any one of them.
    const circulation = byParts((part) =>
      currents.integrate(({ x, y, fieldStrength: h }) => {
        const [dx, dy] = [x - axis[0], y - axis[1]];
        const radius = Math.hypot(dx, dy);
        return radius < screen.inner ? (part(h.y) * dx - part(h.x) * dy) / (radius * (screen.inner - core.outer)) : 0;
      }, 'polymer'),
    );
    return {
      omega: 2 * Math.PI * line.frequency,
      circulation,
      applied: mul(currents.voltage('core A'), conductivityOf('core A') * currents.area('core A')),
      coreConductivity: conductivityOf('core A'),
      corePotential: potentialOver('core A'),
      netCurrent: currents.current('screen A'),
      drop: mul(currents.voltage('screen A'), line.lineLength),
      resistance: line.lineLength / (conductivityOf('screen A') * currents.area('screen A')),
      screenConductivity: conductivityOf('screen A'),
      screenPotential: potentialOver('screen A'),
      escaping: heat.heatFlow('surface'),
      jouleLoss: currents.loss(),
      dielectricLoss: dielectricOf(line).dielectricLoss,
    };
  },
});

export const adiabatic = defineWorking({
  inputs: faultInputs,
  outputs: {
    constant: quantity('K', 'Adiabatic constant of the metal, in A·√s/m²'),
    offset: quantity('\\beta', 'Degrees below 0 °C at which the metal’s resistance would vanish', 'K'),
    exponent: quantity('x', 'Severity of the fault'),
    allowed: quantity('x_\\text{max}', 'Severity that just reaches the permitted temperature'),
  },
  compute(fault) {
    const { metal, section } = faultedCable(fault);
    const { adiabaticConstant: constant, temperatureOffset: offset } = METALS[metal];
    return {
      constant,
      offset,
      exponent: (fault.faultCurrent / (constant * section)) ** 2 * fault.duration,
      allowed: Math.log((fault.limitTemperature + offset) / (fault.initialTemperature + offset)),
    };
  },
});

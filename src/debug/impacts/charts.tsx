import { TICK_SECONDS } from '../../game/core/command';
import { cssColor } from '../../ui/css-color';
import { COLORS } from '../colors';
import { type Meeting, binBySpeed } from './record';

export const OUTCOME_COLORS: Record<Meeting['outcome'], number> = {
  soft: COLORS.slate,
  harmless: COLORS.cyan,
  harmful: COLORS.orange,
};

const OUTCOMES = ['harmful', 'harmless', 'soft'] as const;
const AXIS_SPEEDS = [0, 5, 10, 15, 20, 25, 30];
const BIN_COUNT = 35;

const percent = (share: number) => `${share * 100}%`;

export function Histogram({ meetings, threshold }: { meetings: Meeting[]; threshold: number }) {
  const bins = binBySpeed(meetings, BIN_COUNT);
  const totals = bins.map(({ soft, harmless, harmful }) => soft + harmless + harmful);
  const most = Math.max(...totals, 1);
  return (
    <figure class="debug-histogram">
      {bins.map((bin, speed) => (
        <div
          class="debug-bin"
          title={`${totals[speed]} at ${speed} m/s`}
          // By the square root, or the few hard hits would vanish beside the many soft ones.
          style={{ height: percent(Math.sqrt((totals[speed] ?? 0) / most) * 0.82) }}
        >
          {OUTCOMES.map((outcome) => (
            <i style={{ flex: bin[outcome], background: cssColor(OUTCOME_COLORS[outcome]) }} />
          ))}
        </div>
      ))}
      <b class="threshold" style={{ left: percent(threshold / BIN_COUNT) }}>
        {Number(threshold.toFixed(1))} m/s
      </b>
      {AXIS_SPEEDS.map((speed) => (
        <small style={{ left: percent(speed / BIN_COUNT) }}>{speed}</small>
      ))}
    </figure>
  );
}

interface LogProps {
  meetings: Meeting[];
  onPoint: (meeting: Meeting | null) => void;
}

export function Log({ meetings, onPoint }: LogProps) {
  if (meetings.length === 0) return <p>None yet. Throw something.</p>;
  return (
    <table onPointerLeave={() => onPoint(null)}>
      <thead>
        <tr>
          <th>s</th>
          <th>who</th>
          <th>m/s</th>
          <th>N·s</th>
          <th>damage</th>
        </tr>
      </thead>
      <tbody>
        {meetings.map((meeting) => (
          <tr
            onPointerEnter={() => onPoint(meeting)}
            title={meeting.parties.map(({ name, id }) => `${name} #${id}`).join(' and ')}
          >
            <td>{(meeting.tick * TICK_SECONDS).toFixed(1)}</td>
            <td>{meeting.parties.map(({ name }) => name).join(' · ')}</td>
            <td>{meeting.closingSpeed.toFixed(1)}</td>
            <td>{Math.round(meeting.impulse)}</td>
            <td style={{ color: cssColor(OUTCOME_COLORS[meeting.outcome]) }}>
              {meeting.parties.map(({ damage }) => damage).join(' · ')}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

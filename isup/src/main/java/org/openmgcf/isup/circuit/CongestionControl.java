package org.openmgcf.isup.circuit;

import java.time.Duration;
import org.openmgcf.core.time.Timer;
import org.openmgcf.isup.message.IsupMessage;
import org.openmgcf.isup.message.IsupPacket;
import org.openmgcf.isup.parameter.AutomaticCongestionLevel;
import org.openmgcf.isup.parameter.CallingPartysCategory;
import org.openmgcf.isup.parameter.CallingPartysCategory.Category;

/**
 * Sheds outgoing calls when MTP (Q.764 2.10) or the far exchange (2.11) is congested, and tells the far exchange of
 * our own overload. The size of a step, a quarter of the calls, is our own choice.
 */
final class CongestionControl {
    private static final int STEPS = 4;
    private static final int HIGHEST_LEVEL = 2;

    private final Signalling signalling;
    private int step;
    private int debt;
    private int ownLevel;
    private Duration endOfT29;
    private Timer t30 = Timer.NONE;

    CongestionControl(Signalling signalling) {
        this.signalling = signalling;
        endOfT29 = signalling.elapsed();
    }

    void mtpCongested() {
        Duration now = signalling.elapsed();
        if (now.compareTo(endOfT29) >= 0) {
            endOfT29 = now.plus(signalling.duration(IsupTimer.T29));
            moveTo(Math.min(step + 1, STEPS));
        }
    }

    /** Level 1 sheds half of the calls, and level 2 three quarters. */
    void noteLevelIn(IsupMessage rel) {
        rel.find(AutomaticCongestionLevel.class)
                .map(AutomaticCongestionLevel::level)
                .filter(level -> level >= 1 && level <= HIGHEST_LEVEL)
                .ifPresent(level -> moveTo(Math.max(step, level + 1)));
    }

    /** Calls with priority are never shed. */
    boolean admits(IsupMessage iam) {
        if (iam.require(CallingPartysCategory.class).category() == Category.PRIORITY) {
            return true;
        }
        debt += step;
        boolean shed = debt >= STEPS;
        debt %= STEPS;
        return !shed;
    }

    void setOwnLevel(int level) {
        if (level < 0 || level > HIGHEST_LEVEL) {
            throw new IllegalArgumentException("A congestion level is 0, 1 or 2, not " + level);
        }
        ownLevel = level;
    }

    IsupMessage withOwnLevel(IsupMessage rel) {
        IsupMessage marked = ownLevel == 0 ? rel : rel.with(AutomaticCongestionLevel.of(ownLevel));
        return IsupPacket.fits(marked) ? marked : rel;
    }

    private void moveTo(int next) {
        step = next;
        t30.cancel();
        t30 = step == 0 ? Timer.NONE : signalling.start(IsupTimer.T30, () -> moveTo(step - 1));
    }
}

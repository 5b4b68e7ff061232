package org.clausecheck.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class SlabFrameTest {
  private static final double[] LOADS = {10, 10, 10};

  @Test
  void isAContinuousBeamOnColumnsWithNoStiffness() {
    SlabFrame frame = new SlabFrame(6, LOADS, 0, 0);
    assertThat(frame.endMoment()).isCloseTo(0, within(1e-9));
    assertThat(frame.reaction(0)).isCloseTo(0.4 * 60, within(1e-9));
    assertThat(frame.reaction(1)).isCloseTo(1.1 * 60, within(1e-9));
  }

  @Test
  void hasFixedEndsOnRigidColumns() {
    SlabFrame frame = new SlabFrame(6, LOADS, 1e9, 1e9);
    assertThat(frame.endMoment()).isCloseTo(360.0 / 12, within(1e-6));
    assertThat(frame.reaction(0)).isCloseTo(30, within(1e-6));
  }
}

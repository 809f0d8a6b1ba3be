# Power at a rate that the supplier sets. Changes follow the limits of the dynamic product.
product: variable-power
version: "1"
edition: FS
offeredFrom: 2000-01-01
name: {nl: Variabele stroom, en: Variable power}
commodity: POWER

pricing:
  model: VARIABLE
  fees: [supplyRate, fixedFee]
  optionalFees: [feedInRate, feedInRateFrom2027, feedInCostRate, feedInScales]
  article: FS 11

signUp:
  coolingOff: {days: 14, article: ZFG 4}
  maxCapacity: {capacity: 3x80A, article: Rule S5}
  maxDeposit: {annualBillDivisor: 3, article: ZFG 15}
  ownNotice: ZFG 2.2

cancellation: {days: 30, workingDays: false, article: FS 11}
moving: ZFG 6.1
gaps: {byProfile: true, article: Rule B3}

changes:
  FEE:
    article: FS 6
    reasons: {allowed: [COSTS, RISK_AND_MARGIN, LAW], article: ZFG 10.2}
    notice:
      - {period: P1M, article: FS 6}
    cap: {max: 4, window: CALENDAR_YEAR, perComponent: true, exemptReasons: [], article: FS 6}
    exitRight: {outlastsChange: false, article: FS 6}
  TERMS:
    article: FS 13
    reasons: {allowed: [LAW, RULING, DEVELOPMENTS, COSTS, RISK_AND_MARGIN], article: FS 13}
    notice:
      - {period: P30D, article: FS 13}
      - {period: P1M, announcedFrom: 2026-01-01, article: Energiebesluit 2.3}
    # Energiebesluit 2.3 gives every customer the exit right from 2026.
    exitRight:
      outlastsChange: false
      businessesFrom: 2026-01-01
      article: FS 13

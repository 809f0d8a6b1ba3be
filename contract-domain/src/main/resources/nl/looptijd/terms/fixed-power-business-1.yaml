# Power at a fixed rate for a fixed term, for businesses.
product: fixed-power-business
version: "1"
edition: ZV power
offeredFrom: 2000-01-01
name: {nl: Zakelijk vaste stroom, en: Business fixed power}
commodity: POWER

pricing:
  model: FIXED
  fees: [supplyRate, fixedFee]
  optionalFees: [feedInRate, feedInRateFrom2027, feedInCostRate, feedInScales]
  article: ZV power 1.2

signUp:
  coolingOff: {days: 14, article: ZFG 4}
  maxCapacity: {capacity: 3x80A, article: Rule S5}
  maxDeposit: {annualBillDivisor: 3, article: ZFG 15}
  ownNotice: ZFG 2.2

cancellation: {days: 30, workingDays: false, article: Rule C1}
moving: ZFG 6.1
gaps: {byProfile: true, article: Rule B3}
fixedTerm: {exitFee: Energieregeling 2.19, becomes: variable-power, notice: P1M, article: "BW 6:236 j"}

changes:
  FEE:
    article: ZV gas 1
    reasons: {allowed: [COSTS, RISK_AND_MARGIN, LAW], article: ZFG 10.2}
    priceFixedExceptFor: {allowed: [LAW], article: ZV gas 1}
    notice:
      - {period: P1M, article: Energiebesluit 2.5}
    exitRight: {outlastsChange: false, article: ZV gas 1}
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
  ORIGIN:
    article: ZV power 4
    notice:
      - {period: P3M, article: ZV power 4}
    exitRight: {outlastsChange: false, article: ZV power 4}

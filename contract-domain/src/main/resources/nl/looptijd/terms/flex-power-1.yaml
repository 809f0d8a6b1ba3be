# Power at the hour's market price, for households.
product: flex-power
version: "1"
edition: FS
offeredFrom: 2000-01-01
name: {nl: Dynamische stroom, en: Dynamic power}
commodity: POWER

pricing:
  model: MARKET
  fees: [purchaseFee, fixedFee]
  optionalFees: [salesFee]
  article: FS 4

signUp:
  coolingOff: {days: 14, article: ZFG 4}
  maxCapacity: {capacity: 3x80A, article: Rule S5}
  maxDeposit: {annualBillDivisor: 3, article: ZFG 15}
  ownNotice: ZFG 2.2
  smartMeter: FS 8
  consent: {purposes: [GRID_OPERATOR, SUPPLIER], article: FS 9}
  account: FS 7
  feedInDissolves: FS 5

cancellation: {days: 30, workingDays: false, article: FS 12}
moving: ZFG 6.1
gaps: {byProfile: true, article: FS 10}
meterLoss: {becomes: variable-power, graceDays: 14, article: FS 11}
nettingByValue: {surplusEarnsEnergyTax: false, article: FS 5}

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

# Power at the hour's market price, for businesses.
product: flex-power-business
version: "1"
edition: ZFS
offeredFrom: 2000-01-01
name: {nl: Zakelijk dynamische stroom, en: Business dynamic power}
commodity: POWER

pricing:
  model: MARKET
  fees: [purchaseFee, fixedFee]
  optionalFees: [salesFee]
  article: ZFS 4

signUp:
  coolingOff: {days: 14, article: ZFG 4}
  maxCapacity: {capacity: 3x80A, article: Rule S5}
  maxDeposit: {annualBillDivisor: 3, article: ZFG 15}
  ownNotice: ZFG 2.2
  smartMeter: ZFS 8
  consent: {purposes: [GRID_OPERATOR, SUPPLIER], article: ZFS 9}
  account: ZFS 7
  feedInDissolves: ZFS 5

cancellation: {days: 30, workingDays: false, article: ZFS 12}
moving: ZFG 6.1
gaps: {byProfile: true, article: ZFS 10}
meterLoss: {becomes: variable-power, graceDays: 14, article: ZFS 11}
nettingByValue: {surplusEarnsEnergyTax: false, article: ZFS 5}

changes:
  FEE:
    article: ZFS 6
    reasons: {allowed: [COSTS, RISK_AND_MARGIN, LAW], article: ZFG 10.2}
    notice:
      - {period: P1M, article: ZFS 6}
    cap: {max: 4, window: CALENDAR_YEAR, perComponent: true, exemptReasons: [], article: ZFS 6}
    exitRight: {outlastsChange: false, article: ZFS 6}
  TERMS:
    article: ZFS 13
    reasons: {allowed: [LAW, RULING, DEVELOPMENTS, COSTS, RISK_AND_MARGIN], article: ZFS 13}
    notice:
      - {period: P30D, article: ZFS 13}
      - {period: P1M, announcedFrom: 2026-01-01, article: Energiebesluit 2.3}
    # Energiebesluit 2.3 gives every customer the exit right from 2026.
    exitRight:
      outlastsChange: false
      consumersFrom: 2026-01-01
      businessesFrom: 2026-01-01
      article: ZFS 13

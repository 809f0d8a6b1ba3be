# Gas at a rate that the supplier sets. Changes follow the limits of the dynamic product.
product: variable-gas
version: "1"
edition: FG
offeredFrom: 2000-01-01
name: {nl: Variabel gas, en: Variable gas}
commodity: GAS

pricing:
  model: VARIABLE
  fees: [supplyRate, fixedFee]
  optionalFees: []
  article: FG 9

signUp:
  coolingOff: {days: 14, article: ZFG 4}
  maxCapacity: {capacity: 40m3/h, article: ZFG 8}
  maxDeposit: {annualBillDivisor: 3, article: ZFG 15}
  ownNotice: ZFG 2.2

cancellation: {days: 30, workingDays: false, article: FG 9}
moving: ZFG 6.1
gaps: {byProfile: true, article: Rule B3}

changes:
  FEE:
    article: FG 3
    reasons: {allowed: [COSTS, RISK_AND_MARGIN, LAW], article: ZFG 10.2}
    notice:
      - {period: P1M, article: FG 3}
    cap: {max: 4, window: CALENDAR_YEAR, perComponent: true, exemptReasons: [], article: FG 3}
    exitRight: {outlastsChange: false, article: FG 3}
  TERMS:
    article: FG 11
    reasons: {allowed: [LAW, RULING, DEVELOPMENTS, COSTS, RISK_AND_MARGIN], article: FG 11}
    notice:
      - {period: P30D, article: FG 11}
      - {period: P1M, announcedFrom: 2026-01-01, article: Energiebesluit 2.3}
    # Energiebesluit 2.3 gives every customer the exit right from 2026.
    exitRight:
      outlastsChange: false
      businessesFrom: 2026-01-01
      article: FG 11

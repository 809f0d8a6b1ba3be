# Gas at the day's market price, for businesses. It never converts when the meter is lost (ZFG 11.3).
product: flex-gas-business
version: "1"
edition: ZFG
offeredFrom: 2000-01-01
name: {nl: Zakelijk dynamisch gas, en: Business dynamic gas}
commodity: GAS

pricing:
  model: MARKET
  fees: [purchaseFee, fixedFee]
  optionalFees: []
  article: ZFG 9.4

signUp:
  coolingOff: {days: 14, article: ZFG 4}
  maxCapacity: {capacity: 40m3/h, article: ZFG 8}
  maxDeposit: {annualBillDivisor: 3, article: ZFG 15}
  ownNotice: ZFG 2.2
  smartMeter: ZFG 11.1
  consent: {purposes: [SUPPLIER], article: ZFG 11.2}
  account: ZFG 1.4
  dissolvedTogether: ZFS 5

cancellation: {days: 5, workingDays: true, article: ZFG 7.1}
moving: ZFG 6.1
gaps: {byProfile: true, article: ZFG 11.3}

changes:
  FEE:
    article: ZFG 10.1
    reasons: {allowed: [COSTS, RISK_AND_MARGIN, LAW], article: ZFG 10.2}
    notice:
      - {period: P1M, article: ZFG 10.5}
    # "Per jaar" is read as any twelve months; CALENDAR_YEAR is the other meaning.
    cap: {max: 4, window: ANY_TWELVE_MONTHS, perComponent: false, exemptReasons: [], article: ZFG 10.3}
    effectiveDays: {daysOfMonth: [1, 15], article: ZFG 10.3}
    spacing: {period: P1M, article: ZFG 10.3}
    exitRight: {outlastsChange: true, article: ZFG 10.6}
  TERMS:
    article: ZFG 12.1
    reasons: {allowed: [LAW, RULING, DEVELOPMENTS], article: ZFG 12.2}
    notice:
      - {period: P1M, article: ZFG 12.3}
    cap: {max: 1, window: ANY_TWELVE_MONTHS, perComponent: false, exemptReasons: [LAW, RULING], article: ZFG 12.4}
    exitRight: {outlastsChange: false, article: ZFG 12.5}
  INDEX:
    article: ZFG 9.6
    notice: []
    exitRight: {outlastsChange: true, article: ZFG 9.6}

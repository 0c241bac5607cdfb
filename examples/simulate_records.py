"""Writes the simulated records in this folder again. No real person or trade is behind them."""
import random
from datetime import date, datetime, timedelta
from pathlib import Path

HERE = Path(__file__).parent


def trades(rng):
    """A trader who wins 50% of trades, and each day stops 2 ahead, 6 behind or after 20 trades. Newest first."""
    rows = []
    for day in (date(2026, 3, 2) + timedelta(n) for n in range(56) if n % 7 < 5):
        lead, clock = 0, datetime(2026, 1, 1, 9, 30)
        for _ in range(20):
            won = rng.random() < 0.5
            lead, clock = lead + (1 if won else -1), clock + timedelta(minutes=rng.randint(5, 19))
            size = rng.uniform(80, 120)
            rows.append(f"{day},{clock:%H:%M},{f'${size:.2f}' if won else f'$({size:.2f})'}")
            if lead in (2, -6):
                break
    return ["Simulated trades; the true win rate is 50%", "", "day,time,profit", *reversed(rows)]


def match(rng):
    """An engine that wins 58% of decisive games, played until an SPRT of 50% against 60% decides."""
    rows, ratio = [], 1
    while 1 / 19 < ratio < 19:
        result = "draw" if rng.random() < 0.4 else "win" if rng.random() < 0.58 else "loss"
        ratio *= {"win": 1.2, "loss": 0.8, "draw": 1}[result]
        rows.append(f'{{"game": {len(rows) + 1}, "result": "{result}", "simulated": true}}')
    return rows


def tosses(rng):
    return ["# Simulated tosses of a fair coin", *("".join(rng.choices("HT", k=50)) for _ in range(20))]


for name, make in ("simulated-trades.csv", trades), ("simulated-match.jsonl", match), ("simulated-tosses.txt", tosses):
    (HERE / name).write_text("\n".join(make(random.Random(1))) + "\n")

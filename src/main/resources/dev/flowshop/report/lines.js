// Each line counts its positions from 1, so the list of jobs to follow names the line.
(() => {
  const options = document.getElementById('follow').options;
  [...document.getElementById('sequence').tBodies[0].rows].forEach((row, i) => {
    const [line, position, job] = [0, 1, 2].map(column => row.cells[column].textContent);
    options[i + 1].text = `${line}: ${position} · ${job}`;
  });
})();

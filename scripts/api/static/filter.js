const box = document.querySelector('input');

box?.addEventListener('input', () => {
  const wanted = box.value.trim().toLowerCase();
  for (const topic of document.querySelectorAll('body > nav > div')) {
    const links = [...topic.querySelectorAll('a')];
    for (const link of links) link.hidden = !link.text.toLowerCase().includes(wanted);
    topic.toggleAttribute(
      'hidden',
      links.every(({ hidden }) => hidden),
    );
  }
});

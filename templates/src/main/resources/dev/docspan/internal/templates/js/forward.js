// The page's own `refresh`, which serves readers without scripts, would drop the fragment.
location.replace(document.currentScript?.dataset.url + location.search + location.hash);
